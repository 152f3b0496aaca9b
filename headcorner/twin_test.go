package headcorner

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/derivation"
)

func usedRules(tree *derivation.Tree, used map[string]bool) {
	used[tree.Rule] = true
	for _, child := range tree.Children {
		usedRules(child, used)
	}
}

func TestChartAndClausesGiveTheSameReadings(t *testing.T) {
	const path = "testdata/kitchen.pl"
	chart, clauses, naively := fromFile(path, Options{}), fromFile(path, Options{Stats: true}), fromFile(path, Options{Shuffle: naive})
	random, words := rand.New(rand.NewPCG(1, 2)), strings.Fields("v w t n n n a a r ,")
	used := map[string]bool{}
	for range 400 {
		tokens := make([]string, 2+random.IntN(5))
		for i := range tokens {
			tokens[i] = words[random.IntN(len(words))]
		}
		sentence := strings.Join(tokens, " ")
		all := readings(t, chart, sentence)
		for _, reading := range all {
			usedRules(reading.Tree, used)
		}
		if !slices.IsSortedFunc(all, func(a, b *derivation.Derivation) int { return int(b.Score - a.Score) }) {
			t.Errorf("%s: the best reading is not first", sentence)
		}
		want := asSet(all)
		if got := asSet(readings(t, clauses, sentence)); !slices.Equal(got, want) {
			t.Fatalf("%s: %d readings in the chart, %d in the clauses", sentence, len(want), len(got))
		}
		if len(tokens) <= 5 && !slices.Equal(asSet(readings(t, naively, sentence)), want) {
			t.Fatalf("%s: the naive shuffle differs", sentence)
		}
	}
	for _, rule := range chart.grammar.Rules {
		if !used[rule.Name] {
			t.Errorf("no sentence used the rule %s", rule.Name)
		}
	}
}

func TestWarmCachesChangeNoAnswer(t *testing.T) {
	const path, sentence = "testdata/kitchen.pl", "n t a n a"
	warm := fromFile(path, Options{})
	readings(t, warm, "a w n v r")
	got, want := readings(t, warm, sentence), readings(t, fromFile(path, Options{}), sentence)
	sameInOrder := func(a, b *derivation.Derivation) bool {
		return slices.Equal(asSet([]*derivation.Derivation{a}), asSet([]*derivation.Derivation{b}))
	}
	if len(want) < 2 || !slices.EqualFunc(got, want, sameInOrder) {
		t.Errorf("%d readings when warm, %d when cold, or another order", len(got), len(want))
	}
}
