package engine_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/internal/testenv"
)

// Each predicate that the manual names must exist, and meet any arguments with
// the same answer or error on both engines.
func TestDocumentedBuiltinsTakeAnyArguments(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join(testenv.Root(t), "docs", "prolog.md"))
	if err != nil {
		t.Fatal(err)
	}
	_, listed, _ := strings.Cut(string(manual), "## Codes")
	pool := strings.Fields(`A B A _ a ä '' [] 0 1 3 -1 1.5 9223372036854775807 -9223372036854775807 f(A,b) [a,b] [A|B] [1,2]
		[a-1,B-2] [a|b] 1+2 p/1 p(1) (p(A):-1) '~w~t~9|' '~*c' '~' atom(A) digit(A) upper(a) count true @< _Code _Code`)
	r, program := rand.New(rand.NewPCG(6, 7)), load(t, "")
	found := regexp.MustCompile("`([a-z_01]+)/([0-9])(?:[,-]([0-9]))?`").FindAllStringSubmatch(listed, -1)
	if len(found) < 100 {
		t.Fatalf("the manual seems to name only %d predicates", len(found))
	}
	for _, match := range found {
		for _, digit := range match[2] + match[3] {
			args := make([]string, digit-'0')
			if !program.Defines(match[1], len(args)) {
				t.Errorf("%s/%d is not defined", match[1], len(args))
			}
			for range min(len(args), 1) * *randomPrograms / 20 {
				for i := range args {
					args[i] = pool[r.IntN(len(pool))]
				}
				sameOutcome(t, program, "code_range(1, 70, _Code), catch(once("+match[1]+"("+strings.Join(args, ", ")+")), error(E, _), true)")
			}
		}
	}
}

func sameOutcome(t *testing.T, program *engine.Program, goal string) {
	t.Helper()
	var outcomes [2]string
	for i, name := range []string{"compiled", "ichiban"} {
		ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
		answers, err := solve(ctx, t, newSolver(t, program, engine.Options{Engine: name, Limits: engine.Limits{Memory: 1 << 20}}), goal)
		cancel()
		if _, limited := errors.AsType[*engine.LimitError](err); limited {
			return
		}
		if outcomes[i] = answers; err != nil {
			outcomes[i] = err.Error()
		}
	}
	if outcomes[0] != outcomes[1] {
		t.Errorf("%s\ncompiled %s\n ichiban %s", goal, outcomes[0], outcomes[1])
	}
}
