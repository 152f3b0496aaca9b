package source

import (
	"slices"
	"testing"
)

func TestSuggestOffersOnlyNearNames(t *testing.T) {
	known := slices.Values([]string{"noun", "verb", "subcat"})
	for name, want := range map[string]string{
		"nuon":   "; did you mean noun?",
		"subkat": "; did you mean subcat?",
		"clause": "",
	} {
		if got := Suggest(name, known); got != want {
			t.Errorf("Suggest(%q) = %q, want %q", name, got, want)
		}
	}
}
