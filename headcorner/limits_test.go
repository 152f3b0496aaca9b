package headcorner

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/derivation"
)

const bracketings = `
	s intro [items:list].
	field sub [part].
	x ---> items:[].
	root(items:[], _) if true.
	pair rule items:[] ===> head> items:[], cat> items:[] into part, order> right_adjacent.
`

func TestCountsAreExactPastSixtyFourBits(t *testing.T) {
	const words = 70
	catalan := new(big.Int).Binomial(2*(words-1), words-1)
	catalan.Div(catalan, big.NewInt(words))
	result := must(fromText(bracketings, Options{}).Parse(t.Context(), strings.Repeat("x ", words)))
	if result.Readings().Cmp(catalan) != 0 {
		t.Fatalf("got %v, want %v", result.Readings(), catalan)
	}
	seen := map[string]bool{}
	for reading, err := range result.Forest.Derivations(t.Context()) {
		if tree := brackets(must(reading, err).Tree); seen[tree] {
			t.Fatalf("twice: %s", tree)
		} else if seen[tree] = true; len(seen) == 50 {
			break
		}
	}
}

func TestLimitsAreReportedAsSuch(t *testing.T) {
	for _, c := range []struct{ more, sentence, reason string }{
		{"", strings.Repeat("x ", maxTokens+1), "tokens"},
		{"", strings.Repeat("x", maxTokenBytes+1), "bytes"},
		{"loop rule S ===> head> S.", "x", "the rule loop"},
		{"y ---> s if endless. endless :- endless, endless.", "y", ""},
	} {
		for _, options := range []Options{{}, {Shuffle: naive}} {
			parser := fromText(bracketings+c.more, options)
			result := must(parser.Parse(t.Context(), c.sentence))
			if result.Status != derivation.Limit || !strings.Contains(result.Reason, c.reason) {
				t.Errorf("%s: %s, %q", c.more, result.Status, result.Reason)
			}
			if next := must(parser.Parse(t.Context(), "z")); next.Status != derivation.UnknownWord {
				t.Errorf("%s: the next sentence is %s", c.more, next.Status)
			}
		}
	}
}

// endsSoon is a context that ends after it has been asked a few times.
type endsSoon struct {
	context.Context
	looks int
	end   error
}

func (c *endsSoon) Err() error {
	if c.looks++; c.looks > 20 {
		return c.end
	}
	return nil
}

func TestTheContextEndsAParse(t *testing.T) {
	parser, long := fromText(bracketings, Options{}), strings.Repeat("x ", 300)
	if result := must(parser.Parse(&endsSoon{Context: t.Context(), end: context.DeadlineExceeded}, long)); result.Status != derivation.Limit {
		t.Errorf("past the deadline: %s", result.Status)
	}
	if _, err := parser.Parse(&endsSoon{Context: t.Context(), end: context.Canceled}, long); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestASleepingGoalIsNeverTakenAsTrue(t *testing.T) {
	parser := fromText(bracketings+"y ---> items:[] if freeze(_, fail).", Options{})
	if _, err := parser.Parse(t.Context(), "x y"); err == nil || !strings.Contains(err.Error(), "asleep") {
		t.Errorf("got %v", err)
	}
}
