// Package benchmark measures the symbolic CCG parsers against each other and
// against NLTK.
package benchmark

import (
	"context"
	"embed"
	"slices"
	"time"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/internal/ccg/grammar"
	"github.com/vorfeld/vorfeld/internal/cputime"
	"github.com/vorfeld/vorfeld/internal/plot"
)

//go:embed growth.ccg workload.ccg peer.py
var files embed.FS

// A Sample is one parser's work on a sentence of the family in growth.ccg.
type Sample struct {
	Parser  string  `json:"parser"`
	Words   int     `json:"words"`
	Items   int64   `json:"items"`
	Seconds float64 `json:"seconds"` // of CPU time
}

// Growth parses ever longer sentences, up to so many words. A parser drops out
// at the first one that passes its limits or the timeout.
func Growth(ctx context.Context, words int, timeout time.Duration) ([]Sample, error) {
	var samples []Sample
	for _, parser := range []struct {
		name    string
		options grammar.Options
	}{
		{"CKY", grammar.Options{Algorithm: "cky", Recognize: true, Stats: true}},
		{"VSW forest", grammar.Options{Algorithm: "vsw", Stats: true}},
		{"VSW recognizer", grammar.Options{Algorithm: "vsw", Recognize: true, Stats: true}},
	} {
		for n := 5; n <= words; n += step(n) {
			// A grammar of its own gives each sentence cold caches.
			g, err := grammar.Open(files, "growth.ccg", parser.options)
			if err != nil {
				return nil, err
			}
			start := cputime.Used()
			limited, cancel := context.WithTimeout(ctx, timeout)
			result, err := g.ParseTokens(limited, slices.Repeat([]string{"a"}, n))
			cancel()
			if err != nil {
				return nil, err
			}
			if result.Status == derivation.Limit {
				break
			}
			samples = append(samples, Sample{parser.name, n, result.Stats.Entries, (cputime.Used() - start).Seconds()})
		}
	}
	return samples, nil
}

// step keeps the lengths odd, since no other sentence parses.
func step(words int) int {
	if words < 31 {
		return 2
	}
	return 10
}

// GrowthPlot has a log axis, on which exponential growth is a straight line.
func GrowthPlot(samples []Sample) plot.Plot {
	p := plot.Plot{
		Title: `a => A, B, S, S\A/S, S\B/S at degree 2`,
		X:     plot.Axis{Label: "words"}, Y: plot.Axis{Label: "chart items", Log: true},
	}
	for _, s := range samples {
		if len(p.Series) == 0 || p.Series[len(p.Series)-1].Name != s.Parser {
			p.Series = append(p.Series, plot.Series{Name: s.Parser})
		}
		line := &p.Series[len(p.Series)-1]
		line.Points = append(line.Points, plot.Point{X: float64(s.Words), Y: float64(s.Items)})
	}
	return p
}
