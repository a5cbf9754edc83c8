//! Adversaries, exact game values and SAT solving for colorings of intervals and wedges.
