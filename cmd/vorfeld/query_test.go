package main

import (
	"testing"

	"github.com/vorfeld/vorfeld/internal/testenv"
)

func TestQueryPrintsAnswersAndSetsTheStatus(t *testing.T) {
	file := saveFile(t, "likes.pl", ":- op(700, xfx, likes).\nanna likes 'Öl'.\nanna likes (a :- b).\nloop :- loop, loop.")
	for _, name := range []string{"compiled", "ichiban"} {
		query := func(args ...string) outcome {
			return vorfeld(t, "", append([]string{"query", "--engine", name, file}, args...)...)
		}
		query("Who likes What").want(t, 0, "Who = anna, What = 'Öl'\nWho = anna, What = (a:-b)\n")
		query("?- write(hello), X = Y, _Z = -1, N = -1.").want(t, 0, "hello\nY = X, N = -1\n")
		query("bert likes _").want(t, 1, "false\n")
		query("freeze(X, fail)").want(t, 1, "asleep: freeze(X,fail)\n")
		query("--max-answers", "2", "--count", "between(1, inf, X)").want(t, 0, "X = 1\nX = 2\n ", "1              0  between/3")
		query("--timeout", "50ms", "repeat, fail").want(t, 2, "time limit")
		query("lop").want(t, 2, "unknown predicate lop/0; did you mean loop?")
		query("a b").want(t, 2, "goal:1:3: syntax error")
	}
	vorfeld(t, "", "query", file, "loop").want(t, 2, "depth limit")
	vorfeld(t, "", "query", file+"x", "true").want(t, 2, "likes.plx")
}

func TestBenchPrologAgreesWithSWI(t *testing.T) {
	testenv.Program(t, "swipl")
	t.Setenv(asProgram, "1")
	vorfeld(t, "", "bench", "prolog", "--scale", "0.001").want(t, 0, "nrev", "queens", "zebra")
}
