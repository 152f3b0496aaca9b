package headcorner

import (
	"iter"
	"slices"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/derivation"
)

func variantsOf(t *testing.T, parser *Parser, sentence string) (all []string) {
	t.Helper()
	for variant, err := range parser.Variants(t.Context(), sentence) {
		all = append(all, must(variant, err))
	}
	return all
}

func permutations(words []string) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		if len(words) == 0 {
			yield(nil)
		}
		for i := range words {
			for rest := range permutations(slices.Delete(slices.Clone(words), i, i+1)) {
				if !yield(append(rest, words[i])) {
					return
				}
			}
		}
	}
}

// meaningOf names dependencies by their words, which must all differ.
func meaningOf(reading *derivation.Derivation, words []string) string {
	var shown []string
	for _, arc := range reading.Dependencies {
		if arc.Head > 0 {
			shown = append(shown, words[arc.Head-1]+" "+arc.Label+" "+words[arc.Dependent-1])
		}
	}
	slices.Sort(shown)
	return reading.Tree.Domain[0].Field + ": " + strings.Join(shown, ", ")
}

func TestGeneratingEqualsPermutingAndParsing(t *testing.T) {
	for path, sentences := range map[string][]string{
		fragmentPath: {
			"er hilft ihr schnell", "liess er ihn ihr schnell helfen", "der vater liess ihn ihr helfen", "sie denkt dass er ihr schnell hilft",
		},
		"../examples/japanese/japanese.pl": {"taroo ga kinoo akai ringo o tabeta", "taroo ga hanako ni kinoo kite moratta"},
	} {
		parser := fromFile(path, Options{Structures: true})
		for _, sentence := range sentences {
			meaning := meaningOf(readings(t, parser, sentence)[0], strings.Fields(sentence))
			var want, got []string
			for words := range permutations(strings.Fields(sentence)) {
				for _, reading := range readings(t, parser, strings.Join(words, " ")) {
					if meaningOf(reading, words) == meaning {
						want = append(want, strings.Join(words, " "))
					}
				}
			}
			for _, variant := range variantsOf(t, parser, sentence) {
				got = append(got, strings.ToLower(variant))
			}
			if slices.Sort(got); !slices.Equal(got, slices.Compact(slices.Sorted(slices.Values(want)))) {
				t.Errorf("%s:\n got %q\nwant %q", sentence, got, want)
			}
		}
	}
}

func TestVariantsAreCapitalisedAndPunctuated(t *testing.T) {
	parser := fromFile(fragmentPath, Options{})
	for sentence, want := range map[string][]string{
		"Der Vater hilft ihr.":          {"Der Vater hilft ihr.", "Ihr hilft der Vater."},
		"hilft der vater ihr?":          {"Hilft der Vater ihr?", "Hilft ihr der Vater?"},
		"Er hilft ihn":                  nil,
		"Sie denkt, dass er ihr hilft.": {"Dass er ihr hilft, denkt sie.", "Dass ihr er hilft, denkt sie.", "Sie denkt, dass er ihr hilft.", "Sie denkt, dass ihr er hilft."},
	} {
		if got := slices.Sorted(slices.Values(variantsOf(t, parser, sentence))); !slices.Equal(got, want) {
			t.Errorf("%s: got %q", sentence, got)
		}
	}
}

func TestVariantsStreamFromAHugeForest(t *testing.T) {
	seen := map[string]bool{}
	sentence := strings.Repeat("Taroo ga ", 25) + "kita" + strings.Repeat(" to itta", 24)
	for variant, err := range fromFile("../examples/japanese/japanese.pl", Options{}).Variants(t.Context(), sentence) {
		if seen[must(variant, err)] = true; len(seen) == 100 {
			return
		}
	}
	t.Errorf("only %d variants", len(seen))
}
