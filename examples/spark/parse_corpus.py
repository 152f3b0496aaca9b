"""Parse a corpus with Vorfeld on Apache Spark, and write the answers as Parquet.

    spark-submit parse_corpus.py --binary ./vorfeld corpus.tsv answers -- -g german

The input is Parquet with the columns id and sentence, or text with an id, a tab
and a sentence on each line. What follows "--" goes to "vorfeld parse".
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from typing import Any

from pyspark import SparkFiles
from pyspark.sql import DataFrame, Row, SparkSession, functions, types

# One process answers this many rows, so that a partition need not fit in memory.
ROWS_PER_PROCESS = 50_000
CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f]")

# The readings are a string because they can pass any integer type.
ANSWER_COLUMNS = [
    types.StructField("sentence", types.StringType()),
    types.StructField("status", types.StringType()),
    types.StructField("readings", types.StringType()),
    types.StructField("tokens", types.ArrayType(types.StringType())),
    types.StructField("answer", types.StringType()),
]


def read_corpus(spark: SparkSession, path: str, input_format: str) -> DataFrame:
    if input_format == "parquet":
        return spark.read.parquet(path).select("id", "sentence")
    lines = spark.read.text(path).where(functions.col("value").rlike(r"\S"))
    cells = functions.split("value", "\t", 2)
    no_tab = functions.concat(functions.lit("no tab after the id: "), "value")
    sentence = functions.when(functions.size(cells) == 2, cells[1])
    return lines.select(
        cells[0].alias("id"),
        sentence.otherwise(functions.raise_error(no_tab)).alias("sentence"),
    )


def answer_lines(command: list[str], rows: list[Row]) -> Iterator[str]:
    """Pipe the rows through one process, which gives one line for each."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as sentences:
        for number, row in enumerate(rows):
            text = CONTROL_CHARACTERS.sub(" ", row.sentence or "")
            sentences.write(f"{number}\t{text}\n")
        sentences.seek(0)
        with subprocess.Popen(
            command,
            stdin=sentences,
            stdout=subprocess.PIPE,
            encoding="utf-8",
            cwd=SparkFiles.getRootDirectory(),
        ) as process:
            yield from process.stdout or ()
    # Status 1 only says that some sentence did not parse.
    if process.returncode not in (0, 1):
        raise subprocess.CalledProcessError(process.returncode, command)


def parse_partition(
    binary: str, flags: list[str], partition: Iterable[Row]
) -> Iterator[tuple[Any, ...]]:
    program = SparkFiles.get(binary)
    if not os.access(program, os.X_OK):
        os.chmod(program, 0o755)
    # Spark already runs one task on each core.
    command = [program, "parse", "--jobs=1", "--max-readings=1", *flags]
    command += ["--input-format=ids", "--format=jsonl"]
    remaining = iter(partition)
    while rows := list(islice(remaining, ROWS_PER_PROCESS)):
        for row, line in zip(rows, answer_lines(command, rows), strict=True):
            answer = json.loads(line)
            del answer["line"], answer["id"]  # they count within this process only
            readings = str(answer["readings"]) if "readings" in answer else None
            whole = json.dumps(answer, ensure_ascii=False)
            status, tokens = answer["status"], answer["tokens"]
            yield row.id, row.sentence, status, readings, tokens, whole


def parse_arguments(words: list[str]) -> tuple[argparse.Namespace, list[str]]:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("input", help="a file, a folder or a pattern")
    parser.add_argument("output", help="a new folder for the Parquet files")
    parser.add_argument("--binary", required=True, help="vorfeld for the executors")
    parser.add_argument("--input-format", choices=["tsv", "parquet"], default="tsv")
    parser.add_argument("--partitions", type=int, help="default: four for each core")
    split = words.index("--") if "--" in words else len(words)
    return parser.parse_args(words[:split]), words[split + 1 :]


def main() -> None:
    arguments, flags = parse_arguments(sys.argv[1:])
    spark = SparkSession.builder.appName("vorfeld").getOrCreate()
    spark.sparkContext.addFile(arguments.binary)
    corpus = read_corpus(spark, arguments.input, arguments.input_format)
    # Spark splits files by size, but a small file can be hours of parsing.
    partitions = arguments.partitions or 4 * spark.sparkContext.defaultParallelism
    parse = partial(parse_partition, os.path.basename(arguments.binary), flags)
    answers = corpus.repartition(partitions).rdd.mapPartitions(parse)
    schema = types.StructType([corpus.schema["id"], *ANSWER_COLUMNS])
    spark.createDataFrame(answers, schema).write.parquet(arguments.output)
    spark.stop()


if __name__ == "__main__":
    main()
