package format_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/derivation/format"
	"github.com/vorfeld/vorfeld/grammars"
)

// realParses gives what each kind of parser makes of plain words and of markup.
func realParses(t *testing.T) (answers []format.Answer) {
	t.Helper()
	for i, item := range []struct{ grammar, sentence string }{
		{"german", "Den Roman hat der Mann gelesen , der uns gefällt ."},
		{"fragment", "Liess er ihn ihr schnell helfen ?"},
		{"dutch", "dat ik Cecilia Henk de nijlpaarden zag helpen voeren"},
		{"english", "Anna met and might marry Manny"},
		{"english-wide", "The book that she bought is on the table ."},
		{"testdata/any.pl", "first " + strings.Join(markup, " ") + " last"},
		{"testdata/any.ccg", `first <b> % \ " last`},
	} {
		parser, err := grammars.Open(item.grammar, grammars.Options{Structures: true})
		if err != nil {
			t.Fatal(err)
		}
		result, err := parser.ParseTokens(t.Context(), strings.Fields(item.sentence))
		if err != nil || result.Status != derivation.Parsed {
			t.Fatalf("%s: %s: got %+v, %v", item.grammar, item.sentence, result, err)
		}
		answers = append(answers, format.Answer{Line: i + 1, Sentence: item.sentence, Result: result})
	}
	return answers
}

func TestRealParsesKeepTheirWords(t *testing.T) {
	for _, answer := range realParses(t) {
		tokens := answer.Result.Tokens
		if got := column(write(t, "conllu", firstReading, answer), 10, 1); !slices.Equal(got, tokens) {
			t.Errorf("conllu has %q for %q", got, tokens)
		}
		if got := column(write(t, "export", firstReading, answer), 6, 0); !slices.Equal(got[:len(tokens)], tokens) {
			t.Errorf("export has %q for %q", got, tokens)
		}
		wantAll(t, "discbracket", discbracketWords(write(t, "discbracket", firstReading, answer)), tokens)
		wantAll(t, "svg", xmlTexts(t, write(t, "svg", firstReading, answer)), tokens)
	}
}
