package headcorner

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/hpsg"
)

const fragmentPath = "../grammars/fragment/fragment.pl"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func fromFile(path string, options Options) *Parser {
	return must(New(must(hpsg.Load(hpsg.Source{Path: path})), options))
}

func fromText(text string, options Options) *Parser {
	files := fstest.MapFS{"grammar.pl": {Data: []byte(text)}}
	return must(New(must(hpsg.Load(hpsg.Source{Files: files, Path: "grammar.pl"})), options))
}

func readings(t testing.TB, parser *Parser, sentence string) (all []*derivation.Derivation) {
	t.Helper()
	result := must(parser.Parse(t.Context(), sentence))
	if result.Status == derivation.Rejected {
		return nil
	}
	if result.Status != derivation.Parsed {
		t.Fatalf("%s: %s %s %v", sentence, result.Status, result.Reason, result.Unknown)
	}
	for reading, err := range result.Forest.Derivations(t.Context()) {
		all = append(all, must(reading, err))
	}
	if count := result.Readings().Int64(); count != int64(len(all)) {
		t.Fatalf("%s: counted %d readings, unpacked %d", sentence, count, len(all))
	}
	return all
}

// asSet shows readings in full, in no matter which order they came.
func asSet(all []*derivation.Derivation) []string {
	shown := make([]string, len(all))
	for i, reading := range all {
		shown[i] = string(must(json.Marshal(reading)))
	}
	slices.Sort(shown)
	return shown
}

func brackets(tree *derivation.Tree) string {
	if len(tree.Children) == 0 {
		return tree.Word
	}
	parts := []string{tree.Label}
	for _, child := range tree.Children {
		parts = append(parts, brackets(child))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func arcs(reading *derivation.Derivation) string {
	var shown []string
	for _, arc := range reading.Dependencies {
		shown = append(shown, fmt.Sprintf("%d:%s", arc.Head, arc.Label))
	}
	return strings.Join(shown, " ")
}
