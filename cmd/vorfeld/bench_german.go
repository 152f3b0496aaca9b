package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/internal/cputime"
	"github.com/vorfeld/vorfeld/internal/plot"
	"github.com/vorfeld/vorfeld/internal/treebank"
)

// A lengthBand is one row of the report: the sentences of so many words.
type lengthBand struct {
	name     string
	from, to int
}

var (
	lengthBands = []lengthBand{
		{"1-5", 1, 5}, {"6-10", 6, 10}, {"11-15", 11, 15}, {"16-20", 16, 20}, {"21-25", 21, 25},
		{"26-30", 26, 30}, {"31-40", 31, 40}, {"over 40", 41, math.MaxInt},
	}
	summaryBands = []lengthBand{{"up to 15", 0, 15}, {"up to 25", 0, 25}, {"all", 0, math.MaxInt}}
)

type treebankRun struct {
	grammar  *grammarFlags
	timeout  time.Duration
	maxWords int
	plotFile string

	byLength map[int]*treebank.Score
}

func benchGermanCommand() *cobra.Command {
	run := &treebankRun{byLength: map[int]*treebank.Score{}}
	command := &cobra.Command{
		Use:   "german TREEBANK...",
		Short: "Measure coverage, accuracy and time against length on annotated text",
		Long: `Parse the sentences of CoNLL-U files one after another, and score each first reading.

UAS and LAS are the shares of words with the right head, and with the right head
and label, in the sentences that parse. Punctuation and subtypes of labels do not
count. Files with a TopF column are scored for topological fields instead.
Times are CPU time, for parsing and for unpacking one reading.`,
		Example: "  vorfeld bench german de_gsd-ud-dev.conllu --plot times.svg",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, files []string) error {
			return run.run(command.Context(), command.OutOrStdout(), files)
		},
	}
	run.grammar = addGrammarFlag(command, "german")
	run.grammar.addHPSGFlags(command)
	flags := command.Flags()
	flags.DurationVar(&run.timeout, "timeout", 10*time.Second, "the `TIME` for each sentence")
	flags.IntVar(&run.maxWords, "max-words", 0, "leave out sentences of more than `N` words")
	flags.StringVar(&run.plotFile, "plot", "", "draw time against length as SVG in `FILE`")
	return command
}

func (r *treebankRun) run(ctx context.Context, out io.Writer, files []string) error {
	if r.timeout <= 0 {
		return errors.New("--timeout must be positive")
	}
	var sentences []treebank.Sentence
	for _, file := range files {
		loaded, err := treebank.Load(file)
		if err != nil {
			return err
		}
		sentences = append(sentences, loaded...)
	}
	start := cputime.Used()
	parser, err := r.grammar.open()
	if err != nil {
		return err
	}
	loading := cputime.Used() - start
	for _, sentence := range sentences {
		if err := r.measure(ctx, parser, sentence); err != nil {
			return err
		}
	}
	if _, err := fmt.Fprintf(out, "%s\nThe grammar loaded in %.0f ms.\n", r.table(), milliseconds(loading)); err != nil {
		return err
	}
	return r.draw()
}

func (r *treebankRun) measure(ctx context.Context, parser derivation.Parser, sentence treebank.Sentence) error {
	words := sentence.Words()
	if r.maxWords > 0 && words > r.maxWords {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, r.timeout)
	defer cancel()
	score, err := treebank.Measure(ctx, parser, sentence)
	if r.byLength[words] == nil {
		r.byLength[words] = new(treebank.Score)
	}
	r.byLength[words].Add(score)
	return err
}

func (r *treebankRun) score(band lengthBand) (sum treebank.Score) {
	for words, score := range r.byLength {
		if band.from <= words && words <= band.to {
			sum.Add(*score)
		}
	}
	return sum
}

func (r *treebankRun) table() string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', tabwriter.AlignRight)
	hasFields := r.score(lengthBand{to: math.MaxInt}).InFields > 0
	accuracy := "UAS\tLAS"
	if hasFields {
		accuracy = "fields"
	}
	_, _ = fmt.Fprintf(table, "words\tsentences\tparsed\tlimits\t%s\tmedian ms\t95%% ms\t\n", accuracy)
	for _, band := range append(lengthBands[:len(lengthBands):len(lengthBands)], summaryBands...) {
		s := r.score(band)
		if s.Sentences == 0 {
			continue
		}
		accuracy = shareOf(s.Attached, s.Words) + "\t" + shareOf(s.Labelled, s.Words)
		if hasFields {
			accuracy = shareOf(s.RightField, s.InFields)
		}
		_, _ = fmt.Fprintf(table, "%s\t%d\t%s\t%d\t%s\t%.1f\t%.1f\t\n", band.name, s.Sentences, shareOf(s.Parsed, s.Sentences),
			s.Limits, accuracy, milliseconds(s.Quantile(0.5)), milliseconds(s.Quantile(0.95)))
	}
	_ = table.Flush()
	return text.String()
}

func (r *treebankRun) draw() error {
	if r.plotFile == "" {
		return nil
	}
	median, slow := plot.Series{Name: "median"}, plot.Series{Name: "95th percentile"}
	for _, band := range lengthBands[:len(lengthBands)-1] {
		s, middle := r.score(band), float64(band.from+band.to)/2
		median.Points = append(median.Points, plot.Point{X: middle, Y: milliseconds(s.Quantile(0.5))})
		slow.Points = append(slow.Points, plot.Point{X: middle, Y: milliseconds(s.Quantile(0.95))})
	}
	figure := plot.Plot{
		Title: "Time against length", X: plot.Axis{Label: "words"}, Y: plot.Axis{Label: "milliseconds", Log: true},
		Series: []plot.Series{median, slow},
	}
	return figure.Save(r.plotFile)
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func shareOf(part, whole int) string {
	if whole == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f%%", 100*float64(part)/float64(whole))
}
