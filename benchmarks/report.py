#!/usr/bin/env python3
"""Rewrites the tables of docs/performance.md, and draws its chart, from benchmarks/results."""

import csv
import math
import re
from html import escape
from pathlib import Path
from statistics import mean, stdev

HERE = Path(__file__).resolve().parent
DOCS = HERE.parent / "docs"

# Label, work, our runner, and for each rival its name and the least that its time over ours may be.
RATIOS = [
    ("Encode an order", "ENCODE_ORDER", "ours", {"bean": ("bean encoder", 1.4), "limit": ("hand-written", 0.95)}),
    ("Decode an order", "DECODE_ORDER", "ours", {"bean": ("bean encoder", 1.4), "limit": ("hand-written", None)}),
    ("Encode 20 flat fields", "ENCODE_FLAT", "ours", {"bean": ("bean encoder", 1.05)}),
    ("Decode 20 flat fields", "DECODE_FLAT", "ours", {"bean": ("bean encoder", 1.0)}),
    ("Map a million orders", "MAP_ORDERS", "ours", {"bean": ("bean encoder", 1.25), "row": ("Row by hand", None)}),
    ("Map flat records", "MAP_FLAT", "ours", {"scala": ("Scala case classes", 1.1)}),
    ("Map records with a list", "MAP_LIST", "ours", {"scala": ("Scala case classes", {"3.5": 1.5, "4.3": 2})}),
    ("asNested, one row from Parquet", "PARQUET_FILTER", "asNested", {"plain": ("plain query", 0.95)}),
    ("read(), one row from Parquet", "PARQUET_FILTER", "read", {"plain": ("plain query", 0.8)}),
    ("asNested, all of Parquet", "PARQUET_SCAN", "asNested", {"plain": ("Spark's reader", 0.95)}),
    ("read(), all of Parquet", "PARQUET_SCAN", "read", {"plain": ("Spark's reader", 0.75)}),
    ("Plan 50 edits", "PLAN_EDITS", "ours", {
        "withColumn": ("withColumn per edit", 10),
        "withField": ("grouped withField", 1 / 1.5),
        "rebuild": ("hand-written rebuild", 1 / 1.5)}),
    ("Run them, 5,000 rows", "RUN_SINGLY", "ours", {"withColumn": ("withColumn per edit", 1 / 1.05)}),
    ("Run them, 200,000 rows", "RUN_EDITS", "ours", {
        "withField": ("grouped withField", 1 / 1.05),
        "rebuild": ("hand-written rebuild", 1 / 1.05),
        "map": ("typed map", 1 / 1.05)}),
    ("Edit inside arrays", "EDIT_ARRAYS", "ours", {"transform": ("transform", {"3.5": 2, "4.3": 1})}),
    ("encode(), 1,000 CSV files", "SMALL_CSV", "unchecked", {"inferred": ("inference", 1 / 0.91)}),
    ("encode(), 1,000 JSON files", "SMALL_JSON", "unchecked", {"inferred": ("inference", 1 / 0.83)}),
    ("read(), 1,000 CSV files", "SMALL_CSV", "ours", {"unchecked": ("Spark's reader", 1 / 1.3)}),
    ("read(), 1,000 JSON files", "SMALL_JSON", "ours", {"unchecked": ("Spark's reader", 1 / 1.3)}),
    ("read(), 200 MB of CSV", "LARGE_CSV", "ours", {"unchecked": ("Spark's reader", 1 / 1.3)}),
    ("read(), 200 MB of JSON", "LARGE_JSON", "ours", {"unchecked": ("Spark's reader", 1 / 1.3)}),
    ("asNested, 500 columns", "AS_NESTED", "ours", {"select": ("hand-written select", 1 / 1.1)}),
    ("flatten, 500 columns", "FLATTEN", "ours", {"select": ("hand-written select", 1 / 1.1)}),
]

# Label, work, the runner with {} for its size, and the most that it may grow.
GROWTH = [
    ("Plan 100 to 1,000 edits", "EDITS", "ours {}", 12),
    ("Plan flatten, 500 to 5,000 leaves", "LEAVES", "ours {}", 12),
    ("The same, by a hand-written select", "LEAVES", "select {}", None),
    ("Compile 50 to 500 records", "RECORDS", "ours {}", 12),
    ("The processor's own part of that", "RECORDS", "ours {} processor", 12),
    ("Read 200 MB to 2 GB of CSV, 1 GB heap", "CSV_BYTES", "ours {}", 12),
    ("Most live heap while reading it", "CSV_BYTES", "ours {} bytes", None),
]

# Student's t for a 95% interval, by the number of rounds or JVMs.
T_95 = {2: 12.71, 3: 4.30, 4: 3.18, 5: 2.78, 6: 2.57, 7: 2.45, 8: 2.36, 9: 2.31, 10: 2.26}


def load():
    results = {}
    for file in sorted((HERE / "results").glob("spark-*.csv")):
        with file.open(newline="") as lines:
            results[file.stem.removeprefix("spark-")] = {
                (work, runner): [float(figure) for figure in rounds] for work, runner, *rounds in csv.reader(lines)}
    return results


def ratio(above, below):
    """The mean of the rounds' ratios, and half the width of its 95% interval."""
    each = [a / b for a, b in zip(above, below)]
    return mean(each), T_95.get(len(each), 2.2) * stdev(each) / math.sqrt(len(each))


def amount(figures, runner=""):
    value = mean(figures)
    units = ["B", "kB", "MB"] if runner.endswith("bytes") else ["ns", "µs", "ms", "s"]
    step = min(int(math.log10(max(value, 1)) // 3), len(units) - 1)
    return f"{value / 1000 ** step:.3g} {units[step]}"


def table(header, rows):
    return "\n".join("| " + " | ".join(row) + " |" for row in [header, ["---"] * len(header), *rows])


def ratio_table(results):
    rows = []
    for label, work, ours, rivals in RATIOS:
        for rival, (name, targets) in rivals.items():
            least = targets if isinstance(targets, dict) else dict.fromkeys(results, targets)
            row = [label, name, ", ".join(dict.fromkeys(f"{t:.3g}" for t in least.values() if t))]
            for line, figures in results.items():
                value, error = ratio(figures[work, rival], figures[work, ours])
                missed = " **missed**" if least[line] and value < least[line] else ""
                row.append(f"{value:.2f} ± {error:.2f}{missed} ({amount(figures[work, ours])})")
            rows.append(row)
    return table(["Work", "Rival", "Target", *(f"Spark {line}" for line in results)], rows)


def allocation_table(results):
    rows = [[label, *(", ".join(f"{mean(figures[work, who + ' bytes']):,.0f}" for who in ("ours", "bean"))
                      for figures in results.values())]
            for label, work, _, _ in RATIOS if "CODE_" in work]
    return table(["Bytes allocated: ours, the bean encoder's", *(f"Spark {line}" for line in results)], rows)


def growth_table(results):
    rows = []
    for label, work, runner, most in GROWTH:
        row = [label]
        for figures in results.values():
            small, large = (figures.get((work, runner.format(size))) for size in ("x1", "x10"))
            if small is None:
                row.append("not measured")
                continue
            value, error = ratio(large, small)
            missed = " **missed**" if most and value > most else ""
            row.append(f"{value:.1f} ± {error:.1f}{missed} ({amount(small, runner)} to {amount(large, runner)})")
        rows.append(row)
    return table(["Work", *(f"Spark {line}" for line in results)], rows)


def chart(results):
    """One row for each work, against its strongest rival, on a logarithmic scale."""
    left, width, top, pitch, ticks = 350, 400, 56, 24, [0.5, 1, 2, 4, 8]
    colours = ["#1f6fb2", "#c8590a"]
    bottom = top + pitch * len(RATIOS)

    def x(value):
        clamped = min(max(value, ticks[0]), ticks[-1])
        return round(left + width * math.log(clamped / ticks[0]) / math.log(ticks[-1] / ticks[0]), 1)

    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{left + width + 30}" height="{bottom + 30}"'
             ' font-family="sans-serif" font-size="12" fill="#222">',
             '<rect width="100%" height="100%" fill="#fff"/>',
             '<text x="12" y="22" font-size="14" font-weight="bold">Times as fast as the rival</text>']
    for tick in ticks:
        parts.append(f'<path d="M{x(tick)} {top - 12}V{bottom}" stroke="{"#555" if tick == 1 else "#ddd"}"/>')
        parts.append(f'<text x="{x(tick)}" y="{bottom + 18}" text-anchor="middle">'
                     f'{"≥ " if tick == ticks[-1] else ""}{tick}×</text>')
    for place, line in enumerate(results):
        parts.append(f'<text x="{left + 110 * place}" y="22" fill="{colours[place]}">● Spark {line}</text>')
    for row, (label, work, ours, rivals) in enumerate(RATIOS):
        rival = min(rivals, key=lambda key: sum(mean(figures[work, key]) for figures in results.values()))
        y = top + pitch * row
        parts.append(f'<text x="12" y="{y + 4}">{escape(label)} <tspan fill="#666">vs {escape(rivals[rival][0])}</tspan></text>')
        for place, figures in enumerate(results.values()):
            value, error = ratio(figures[work, rival], figures[work, ours])
            at = y - 4 + 8 * place
            parts.append(f'<path d="M{x(value - error)} {at}H{x(value + error)}" stroke="{colours[place]}"/>')
            parts.append(f'<circle cx="{x(value)}" cy="{at}" r="3.5" fill="{colours[place]}"/>')
    return "\n".join([*parts, "</svg>\n"])


def main():
    results = load()
    page = (DOCS / "performance.md").read_text(encoding="utf-8")
    for name, make in [("ratios", ratio_table), ("allocation", allocation_table), ("growth", growth_table)]:
        page = re.sub(f"(?s)(<!-- {name} -->\n).*?(<!-- end -->)", lambda m: f"{m[1]}{make(results)}\n{m[2]}", page)
    (DOCS / "performance.md").write_text(page, encoding="utf-8")
    (DOCS / "performance.svg").write_text(chart(results), encoding="utf-8")


if __name__ == "__main__":
    main()
