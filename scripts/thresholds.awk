# Draws the output of `wedgecolor bounds -n N -c 3`, for rising N and both rules, as an SVG chart
# of the threshold against the rows. Both axes are logarithmic.

function x(rows) { return 70 + 60 * log(rows / 10) / log(10) }
function y(threshold) { return 330 - 60 * log(threshold) / log(10) }

function extend(curve, threshold) {
    points[curve] = points[curve] sprintf(" %.1f,%.1f", x(rows), y(threshold))
    last[curve] = threshold
}

function draw(curve, color, dashes, name) {
    printf "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\"/>\n",
        substr(points[curve], 2), color, dashes
    printf "<text x=\"558\" y=\"%.1f\" fill=\"%s\">%s: %d</text>\n", y(last[curve]) + 4, color, name, last[curve]
}

function grid(path) { printf "<path d=\"%s\" stroke=\"#e8e8e8\"/>\n", path }

function label(left, top, anchor, text) {
    printf "<text x=\"%.0f\" y=\"%.0f\" text-anchor=\"%s\" fill=\"#595959\">%s</text>\n", left, top, anchor, text
}

/keeps threshold/ {
    rule = /--rule runs/ ? "runs" : "bounded"
    sub(/.*keeps threshold /, "")
    rows = $4
    extend(rule, $1)
}

/threshold below/ && rule == "runs" {
    sub(/.*below /, "")
    extend("necessary", $1 + 0)
}

END {
    title = "The threshold that 3 colors are proved to keep on intervals, online"
    printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"800\" height=\"385\" viewBox=\"0 0 800 385\""
    printf " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" role=\"img\" aria-label=\"%s\">\n", title
    print "<rect width=\"800\" height=\"385\" rx=\"6\" fill=\"#ffffff\"/>"
    print "<text x=\"16\" y=\"28\" fill=\"#1a1a1a\">" title "</text>"
    for (power = 1; power <= 9; power++) {
        grid(sprintf("M%.0f 50V330", x(10 ^ power)))
        label(x(10 ^ power), 350, "middle", "10<tspan dy=\"-5\" font-size=\"10\">" power "</tspan>")
    }
    for (threshold = 1; threshold <= 10000; threshold *= 10) {
        grid(sprintf("M70 %.0fH550", y(threshold)))
        label(62, y(threshold) + 4, "end", threshold)
    }
    label(310, 373, "middle", "rows")
    draw("bounded", "#d55e00", "none", "bounded, the paper's rule")
    draw("runs", "#0072b2", "none", "runs")
    draw("necessary", "#595959", "5 4", "no rule can go below")
    print "</svg>"
}
