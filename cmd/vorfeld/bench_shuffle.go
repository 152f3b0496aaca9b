package main

import (
	"encoding/json"
	"errors"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/vorfeld/vorfeld/internal/bench/shuffle"
)

const paperGrammar = "fragment"

type benchShuffleFlags struct {
	grammar             *grammarFlags
	format, input, plot string
	timeout             time.Duration
}

func benchShuffleCommand() *cobra.Command {
	b := new(benchShuffleFlags)
	command := &cobra.Command{
		Use:   "shuffle [flags] [SENTENCE...]",
		Short: "Compare the naive shuffle with the deterministic one",
		Long: `Count the calls and choice points of both shuffles, with cold caches.

Without sentences, it runs Table 1 of Kasper, Calcagno and Davis, and with the
grammar fragment 18 more sentences of growing length.`,
		Example: `  vorfeld bench shuffle --plot calls.svg
  vorfeld bench shuffle -g grammar.pl --input sentences.txt`,
		RunE: b.run,
	}
	b.grammar = addGrammarFlag(command, paperGrammar)
	flags := command.Flags()
	addChoiceFlag(command, &b.grammar.options.Engine, "engine", "", "HPSG solver", "compiled", "ichiban")
	addChoiceFlag(command, &b.format, "format", "text", "output format", "text", "jsonl")
	flags.StringVar(&b.input, "input", "", "read one sentence a line from `FILE`, or from standard input with -")
	flags.StringVar(&b.plot, "plot", "", "draw calls against sentence length in `FILE.svg`")
	flags.DurationVar(&b.timeout, "timeout", time.Minute, "the `TIME` for each parse; 0 sets no limit")
	return command
}

func (b *benchShuffleFlags) run(command *cobra.Command, args []string) error {
	items, err := b.items(command, args)
	if err != nil {
		return err
	}
	bench, err := shuffle.Open(b.grammar.name, b.grammar.options)
	if err != nil {
		return err
	}
	var rows []shuffle.Row
	out := command.OutOrStdout()
	for i, item := range items {
		row, err := bench.Measure(command.Context(), item, b.timeout)
		if err == nil {
			err = b.writeRow(out, &row, i == 0)
		}
		if err != nil {
			return err
		}
		rows = append(rows, row)
	}
	if b.format == "text" {
		_, err = io.WriteString(out, shuffle.Summary(rows))
	}
	if b.plot == "" || err != nil {
		return err
	}
	return shuffle.Plot(rows).Save(b.plot)
}

func (b *benchShuffleFlags) writeRow(out io.Writer, row *shuffle.Row, first bool) error {
	if b.format == "jsonl" {
		return json.NewEncoder(out).Encode(row)
	}
	text := row.Line()
	if first {
		text = shuffle.Header() + text
	}
	_, err := io.WriteString(out, text)
	return err
}

func (b *benchShuffleFlags) items(command *cobra.Command, args []string) ([]shuffle.Item, error) {
	if len(args) == 0 && b.input == "" {
		if b.grammar.name == paperGrammar {
			return append(shuffle.Table1(), shuffle.Growing()...), nil
		}
		return shuffle.Table1(), nil
	}
	input, err := openInput(command, args, b.input, "auto", "")
	if err != nil {
		return nil, err
	}
	defer input.close()
	var sentences []string
	for {
		sentence, err := input.next()
		if errors.Is(err, io.EOF) {
			return shuffle.Numbered("S", sentences), nil
		}
		if err != nil {
			return nil, err
		}
		sentences = append(sentences, sentence.Text)
	}
}
