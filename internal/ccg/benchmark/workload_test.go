package benchmark

import (
	"testing"
	"testing/fstest"

	"github.com/vorfeld/vorfeld/derivation/format"
	"github.com/vorfeld/vorfeld/internal/ccg/grammar"
)

func BenchmarkWorkloads(b *testing.B) {
	for _, w := range workloads(1000)[1:] {
		g, err := grammar.Open(fstest.MapFS{"l.ccg": {Data: []byte(w.job.Lexicon)}}, "l.ccg", grammar.Options{Rules: w.job.Rules, Degree: new(1)})
		if err != nil {
			b.Fatal(err)
		}
		for mode, readings := range map[string]int{"counting": 0, "writing": -1} {
			writer, _ := format.New("jsonl", format.Options{MaxReadings: readings})
			b.Run(w.name+"/"+mode, func(b *testing.B) {
				var out []byte
				for b.Loop() {
					for _, sentence := range w.job.Sentences {
						result, err := g.Parse(b.Context(), sentence)
						if err == nil {
							out, err = writer.Append(b.Context(), out[:0], format.Answer{Result: result})
						}
						if err != nil {
							b.Fatal(err)
						}
					}
				}
			})
		}
	}
}
