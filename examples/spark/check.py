"""Check the Spark job's Parquet files against the answers of a plain run.

    python check.py answers plain.jsonl

The plain run takes the job's flags, and these:
--input-format ids --format jsonl --max-readings 1.
"""

import json
import sys

from pyarrow import parquet


def main(folder: str, plain_path: str) -> None:
    rows = parquet.read_table(folder, columns=["id", "answer"]).to_pylist()
    on_spark = {str(row["id"]): json.loads(row["answer"]) for row in rows}
    plain = {}
    with open(plain_path, encoding="utf-8") as lines:
        for answer in map(json.loads, lines):
            del answer["line"]
            plain[answer.pop("id")] = answer
    if len(rows) != len(plain):
        sys.exit(f"Spark has {len(rows)} answers, the plain run {len(plain)} ids")
    if differing := [key for key in plain if plain[key] != on_spark.get(key)]:
        sys.exit(f"{len(differing)} answers differ, the first for id {differing[0]}")
    print(f"All {len(rows)} answers agree.")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
