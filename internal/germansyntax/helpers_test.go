package germansyntax

import (
	"sync"
	"testing"
	"time"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/grammars"
	"github.com/vorfeld/vorfeld/internal/corpus"
	"github.com/vorfeld/vorfeld/internal/suite"
)

var loaded = sync.OnceValues(func() (derivation.Parser, error) { return grammars.Open("german", grammars.Options{}) })

func german(t testing.TB) derivation.Parser {
	t.Helper()
	parser, err := loaded()
	if err != nil {
		t.Fatal(err)
	}
	return parser
}

func items(t *testing.T, path string) []suite.Item {
	t.Helper()
	loaded, err := suite.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	return loaded
}

func runSuite(t *testing.T, path string) []suite.Outcome {
	t.Helper()
	analyser := &corpus.Analyser{Parser: german(t), Timeout: time.Minute}
	outcomes, err := suite.Run(t.Context(), analyser, 1, items(t, path), func(*suite.Outcome) {})
	if err != nil {
		t.Fatal(err)
	}
	return outcomes
}

// readings unpacks up to limit readings of a sentence.
func readings(t *testing.T, parser derivation.Parser, sentence string, limit int) (all []*derivation.Derivation) {
	t.Helper()
	result, err := parser.Parse(t.Context(), sentence)
	if err != nil || result.Status == derivation.Limit {
		t.Fatalf("%q: %+v, %v", sentence, result, err)
	}
	if result.Forest == nil {
		return nil
	}
	for reading, err := range result.Forest.Derivations(t.Context()) {
		if err != nil {
			t.Fatalf("%q: %v", sentence, err)
		}
		if all = append(all, reading); len(all) == limit {
			break
		}
	}
	return all
}
