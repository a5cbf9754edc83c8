//! Online, quasi-online and offline colorings of intervals, wedges and points, with an exact checker.
