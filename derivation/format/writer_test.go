package format_test

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"github.com/vorfeld/vorfeld/derivation/format"
)

var update = flag.Bool("update", false, "rewrite the files in testdata")

func TestRecordedOutput(t *testing.T) {
	for _, name := range format.Names() {
		got := write(t, name, allReadings, append([]format.Answer{german(), english()}, failures()...)...)
		path := filepath.Join("testdata", "answers."+name)
		if *update {
			if err := os.WriteFile(path, []byte(got), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(path); err != nil || got != string(want) {
			t.Errorf("%s differs (%v); got\n%s", path, err, got)
		}
	}
}

func BenchmarkAppend(b *testing.B) {
	answer := german()
	d := answer.Result.Forest.(listForest)[0]
	d.Tree.Children[0].Children[1].Structure = nil
	d.Tree.Children[0].Children[0].Domain = nil
	for _, name := range []string{"text", "jsonl"} {
		b.Run(name, func(b *testing.B) {
			w := newWriter(b, name, allReadings)
			var out []byte
			b.ReportAllocs()
			for b.Loop() {
				out, _ = w.Append(b.Context(), out[:0], answer)
			}
		})
	}
}
