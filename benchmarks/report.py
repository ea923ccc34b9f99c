#!/usr/bin/env python3
"""Rewrites the tables of docs/performance.md, and draws its chart, from benchmarks/results."""

import csv
import math
from html import escape
from pathlib import Path
from statistics import mean, stdev

HERE = Path(__file__).resolve().parent
DOCS = HERE.parent / "docs"

# Label, work, our runner, and the name of each rival.
RATIOS = [
    ("Encode an order", "ENCODE_ORDER", "ours", {"bean": "bean encoder", "limit": "hand-written"}),
    ("Decode an order", "DECODE_ORDER", "ours", {"bean": "bean encoder", "limit": "hand-written"}),
    ("Encode 20 flat fields", "ENCODE_FLAT", "ours", {"bean": "bean encoder"}),
    ("Decode 20 flat fields", "DECODE_FLAT", "ours", {"bean": "bean encoder"}),
    ("Map a million orders", "MAP_ORDERS", "ours", {"bean": "bean encoder", "row": "Row by hand"}),
    ("Map flat records", "MAP_FLAT", "ours", {"scala": "Scala case classes"}),
    ("Map records with a list", "MAP_LIST", "ours", {"scala": "Scala case classes"}),
    ("A UDF from an order to an order", "UDF_ORDERS", "ours", {"row": "Java UDF on Rows"}),
    ("asNested, one row from Parquet", "PARQUET_FILTER", "asNested", {"plain": "plain query"}),
    ("read(), one row from Parquet", "PARQUET_FILTER", "read", {"plain": "plain query"}),
    ("asNested, all of Parquet", "PARQUET_SCAN", "asNested", {"plain": "Spark's reader"}),
    ("read(), all of Parquet", "PARQUET_SCAN", "read", {"plain": "Spark's reader"}),
    ("table(), one row", "TABLE_FILTER", "ours", {"plain": "spark.table"}),
    ("table(), all rows", "TABLE_SCAN", "ours", {"plain": "spark.table"}),
    ("parseJson, 200,000 orders", "PARSE_JSON", "ours", {"from_json": "from_json"}),
    (
        "Plan 50 edits",
        "PLAN_EDITS",
        "ours",
        {"withColumn": "withColumn per edit", "withField": "grouped withField", "rebuild": "hand-written rebuild"},
    ),
    ("Run them, 5,000 rows", "RUN_SINGLY", "ours", {"withColumn": "withColumn per edit"}),
    (
        "Run them, 200,000 rows",
        "RUN_EDITS",
        "ours",
        {"withField": "grouped withField", "rebuild": "hand-written rebuild", "map": "typed map"},
    ),
    ("Edit inside arrays", "EDIT_ARRAYS", "ours", {"transform": "transform"}),
    ("Plan modifyAll, 5,000 leaves", "PLAN_BULK", "ours", {"listed": "the edits listed"}),
    ("encode(), 1,000 CSV files", "SMALL_CSV", "unchecked", {"inferred": "inference"}),
    ("encode(), 1,000 JSON files", "SMALL_JSON", "unchecked", {"inferred": "inference"}),
    ("read(), 1,000 CSV files", "SMALL_CSV", "ours", {"unchecked": "Spark's reader"}),
    ("read(), 1,000 JSON files", "SMALL_JSON", "ours", {"unchecked": "Spark's reader"}),
    ("read(), 200 MB of CSV", "LARGE_CSV", "ours", {"unchecked": "Spark's reader"}),
    ("read(), 200 MB of JSON", "LARGE_JSON", "ours", {"unchecked": "Spark's reader"}),
    ("asNested, 500 columns", "AS_NESTED", "ours", {"select": "hand-written select"}),
    ("flatten, 500 columns", "FLATTEN", "ours", {"select": "hand-written select"}),
]

# On Spark Connect: the runner, its name, and the least ratio that is aimed at. Then label and work.
CONNECT_RIVALS = [
    ("withColumn", "withColumn per edit", 10.0),
    ("withField", "grouped withField", None),
    ("rebuild", "hand-written rebuild", 1 / 1.5),
]
CONNECT = [("Build 50 edits and get their schema", "CONNECT_ANALYZE"), ("The same, and plan them", "CONNECT_PLAN")]

# Label, work, and the runner with {} for its size.
GROWTH = [
    ("Plan 100 to 1,000 edits", "EDITS", "ours {}"),
    ("Plan 1,000 to 10,000 different functions, one for each leaf", "DISTINCT_EDITS", "once {}"),
    ("The same, all on 50 fields", "DISTINCT_EDITS", "again {}"),
    ("Plan flatten, 500 to 5,000 leaves", "LEAVES", "ours {}"),
    ("The same, by a hand-written select", "LEAVES", "select {}"),
    ("Compile 50 to 500 records", "RECORDS", "ours {}"),
    ("The processor's own part of that", "RECORDS", "ours {} processor"),
    ("Read 200 MB to 2 GB of CSV, 1 GB heap", "CSV_BYTES", "ours {}"),
    ("Most live heap while reading it", "CSV_BYTES", "ours {} bytes"),
    ("Live heap after 10 to 100 batches of parseJson", "BATCHES", "ours {} bytes"),
]

# Student's t for a 95% interval, by the number of rounds or JVMs.
T_95 = {2: 12.71, 3: 4.30, 4: 3.18, 5: 2.78, 6: 2.57, 7: 2.45, 8: 2.36, 9: 2.31, 10: 2.26}

# For each Spark line, the figures of each work and runner.
Results = dict[str, dict[tuple[str, str], list[float]]]


def load(kind: str) -> Results:
    results: Results = {}
    for file in sorted((HERE / "results").glob(f"{kind}-*.csv")):
        with file.open(newline="") as lines:
            results[file.stem.removeprefix(f"{kind}-")] = {
                (work, runner): [float(figure) for figure in rounds] for work, runner, *rounds in csv.reader(lines)
            }
    return results


def ratio(above: list[float], below: list[float]) -> tuple[float, float]:
    """The mean of the rounds' ratios, and half the width of its 95% interval."""
    each = [a / b for a, b in zip(above, below, strict=True)]
    return mean(each), T_95.get(len(each), 2.2) * stdev(each) / math.sqrt(len(each))


def amount(figures: list[float], runner: str = "") -> str:
    value = mean(figures)
    units = ["B", "kB", "MB"] if runner.endswith("bytes") else ["ns", "µs", "ms", "s"]
    step = min(int(math.log10(max(value, 1)) // 3), len(units) - 1)
    return f"{value / 1000**step:.3g} {units[step]}"


def table(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [header, ["---"] * len(header), *rows])


def ratio_table(results: Results) -> str:
    rows = []
    for label, work, ours, rivals in RATIOS:
        for rival, name in rivals.items():
            row = [label, name]
            for figures in results.values():
                value, error = ratio(figures[work, rival], figures[work, ours])
                row.append(f"{value:.2f} ± {error:.2f} ({amount(figures[work, ours])})")
            rows.append(row)
    return table(["Work", "Rival", *(f"Spark {line}" for line in results)], rows)


def connect_table(results: Results) -> str:
    rows = []
    for label, work in CONNECT:
        if any((work, "ours") not in figures for figures in results.values()):
            continue
        for rival, name, aim in CONNECT_RIVALS:
            row = [label, name, "" if aim is None else f"{aim:.2f}"]
            for figures in results.values():
                value, error = ratio(figures[work, rival], figures[work, "ours"])
                verdict = "" if aim is None else ", met" if value >= aim else ", missed"
                row.append(f"{value:.2f} ± {error:.2f} ({amount(figures[work, 'ours'])}){verdict}")
            rows.append(row)
    return table(["Work", "Rival", "Aim", *(f"Spark Connect {line}" for line in results)], rows)


def allocation_table(results: Results) -> str:
    rows = [
        [
            label,
            *(
                ", ".join(f"{mean(figures[work, who + ' bytes']):,.0f}" for who in ("ours", "bean"))
                for figures in results.values()
            ),
        ]
        for label, work, _, _ in RATIOS
        if "CODE_" in work
    ]
    return table(["Bytes allocated: ours, the bean encoder's", *(f"Spark {line}" for line in results)], rows)


def growth_table(results: Results) -> str:
    rows = []
    for label, work, runner in GROWTH:
        row = [label]
        for figures in results.values():
            small, large = (figures[work, runner.format(size)] for size in ("x1", "x10"))
            value, error = ratio(large, small)
            row.append(f"{value:.1f} ± {error:.1f} ({amount(small, runner)} to {amount(large, runner)})")
        rows.append(row)
    return table(["Work", *(f"Spark {line}" for line in results)], rows)


def chart(results: Results) -> str:
    """One row for each work, against its strongest rival, on a logarithmic scale."""
    left, width, top, pitch, ticks = 350, 400, 56, 24, [0.5, 1, 2, 4, 8]
    colours = ["#1f6fb2", "#c8590a"]
    bottom = top + pitch * len(RATIOS)

    def x(value: float) -> float:
        clamped = min(max(value, ticks[0]), ticks[-1])
        return round(left + width * math.log(clamped / ticks[0]) / math.log(ticks[-1] / ticks[0]), 1)

    parts = [
        (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{left + width + 30}" height="{bottom + 30}"'
            ' font-family="sans-serif" font-size="12" fill="#222">'
        ),
        '<rect width="100%" height="100%" fill="#fff"/>',
        '<text x="12" y="22" font-size="14" font-weight="bold">Times as fast as the rival</text>',
    ]
    for tick in ticks:
        parts.append(f'<path d="M{x(tick)} {top - 12}V{bottom}" stroke="{"#555" if tick == 1 else "#ddd"}"/>')
        parts.append(
            f'<text x="{x(tick)}" y="{bottom + 18}" text-anchor="middle">'
            f"{'≥ ' if tick == ticks[-1] else ''}{tick}×</text>"
        )
    for place, line in enumerate(results):
        parts.append(f'<text x="{left + 110 * place}" y="22" fill="{colours[place]}">● Spark {line}</text>')
    for row, (label, work, ours, rivals) in enumerate(RATIOS):
        rival = min(rivals, key=lambda key: sum(mean(figures[work, key]) for figures in results.values()))
        y = top + pitch * row
        parts.append(
            f'<text x="12" y="{y + 4}">{escape(label)} <tspan fill="#666">vs {escape(rivals[rival])}</tspan></text>'
        )
        for place, figures in enumerate(results.values()):
            value, error = ratio(figures[work, rival], figures[work, ours])
            at = y - 4 + 8 * place
            parts.append(f'<path d="M{x(value - error)} {at}H{x(value + error)}" stroke="{colours[place]}"/>')
            parts.append(f'<circle cx="{x(value)}" cy="{at}" r="3.5" fill="{colours[place]}"/>')
    return "\n".join([*parts, "</svg>\n"])


def main() -> None:
    results = load("spark")
    page = (DOCS / "performance.md").read_text(encoding="utf-8")
    tables = {
        "ratios": ratio_table(results),
        "allocation": allocation_table(results),
        "connect": connect_table(load("connect")),
        "growth": growth_table(results),
    }
    for name, text in tables.items():
        before, start, rest = page.partition(f"<!-- {name} -->\n")
        page = before + start + text + rest[rest.index("\n<!-- end -->") :]
    (DOCS / "performance.md").write_text(page, encoding="utf-8")
    (DOCS / "performance.svg").write_text(chart(results), encoding="utf-8")


if __name__ == "__main__":
    main()
