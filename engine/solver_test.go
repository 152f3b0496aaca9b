package engine_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/engine/term"
)

func Example() {
	clauses, _ := engine.ReadText("cases.pl", "case(der, nom). case(den, acc). case(der, dat).", nil)
	program, _ := engine.NewProgram(clauses)
	solver, _ := program.NewSolver(engine.Options{})
	for answer, err := range solver.Solve(context.Background(), term.New("case", term.Atom("der"), term.Var(0))) {
		fmt.Println(answer.Bindings, err)
	}
	// Output:
	// [nom] <nil>
	// [dat] <nil>
}

const delayed = `
delay(sum, (arg1:@number & arg2:@number)).
:- delay(same, (arg1:@bot ; arg2:@bot)).
sum(X, Y, Z) :- Z is X + Y.
same(X, X).
delay(train, 5).
`

func TestDelayDeclarations(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		expect(t, newSolver(t, load(t, delayed), options),
			"sum(X, Y, Z), X = 1", "X=1 | sum(1,Y,Z)",
			"sum(X, Y, Z), sum(Z, Z, W), Y = 2, X = 1", "X=1 Y=2 Z=3 W=6",
			"same(X, Y)", "| same(X,Y)",
			"same(X, Y), Y = a", "X=a Y=a",
			"delay(What, 5)", "What=train",
			"freeze(X, fail), call_residue((sum(A, 1, B), dif(B, 2)), R), A = 1", "A=1 R=[sum(1,1,B),dif(B,2)] | freeze(X,fail)",
			"call_residue(sum(A, 1, B), [_Goal]), _Goal, A = 2", "A=2 B=3",
			"call_residue((sum(A, 1, B), A = 2), R)", "A=2 B=3 R=[]",
			"findall(_X, freeze(_X, fail), [Y])", "| freeze(Y,fail)",
		)
	})
}

func TestOwnBuiltins(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		expect(t, newSolver(t, load(t, ""), options),
			"prune_term(t, f(X, t(X), [g(t(1, 2)), t]), f(_Y, _A, [g(_B), C])), _Y == X, var(_A), _A \\== X, var(_B)", "C=t",
			"prune_depth(f(a, g(b, h(c))), 2, f(A, g(B, _C))), var(_C)", "A=a B=b",
			"term_key(f(_X, _, _X), _K), term_key(f(_Y, _, _Y), _K), atom(_K)", "true",
			"term_key(f(_X, _X), _K), term_key(f(_, _), _K)", "",
			"X is 9223372036854775807 + 1", "error: is/2: arithmetic error: int overflow",
			"X is 1 << 64", "error: is/2: arithmetic error: int overflow",
		)
	})
}

func TestCodesOfAnyLength(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		solver := newSolver(t, load(t, `
			at(Base, Offsets, Code) :- maplist(plus(Base), Offsets, Positions), code_positions(Code, Positions).
			laws(Base) :-
				at(Base, [0, 1, 4], A), at(Base, [2, 3], B), End is Base + 5, code_range(Base, End, All),
				code_union(A, B, All), code_difference(All, A, B), code_intersection(All, B, B),
				code_disjoint(A, B), \+ code_disjoint(A, All), code_subset(B, All), \+ code_subset(All, B),
				code_contiguous(B), \+ code_contiguous(A), code_bounds(A, Base, End),
				code_first_gap(A, Gap), Gap =:= Base + 2, \+ code_first_gap(B, _),
				code_before(A, B), \+ code_before(B, A), code_before(B, A, false), B @< A,
				code_difference(A, All, None), code_empty(None), code_range(End, Base, None),
				code_position(Base, One), code_positions(One, [Base]), code_position(Back, One), Back == Base,
				findall(A, true, [A]).`), options)
		expect(t, solver, "member(Base, [0, 57, 58, 62, 200]), laws(Base)", "Base=0; Base=57; Base=58; Base=62; Base=200",
			"code_range(1, 3, C)", "C=<1,2>",
			"code_before(_, _, _)", "error: code_before/3: instantiation error: an argument is unbound")
	})
}

func TestProgramReplacesLibraryOnlyForItself(t *testing.T) {
	program := load(t, "append(my, own, version). member(_, _) :- fail. msort(x, y). ignore(never). clause --> [er, lacht].")
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		expect(t, newSolver(t, program, options),
			"append(A, B, C), call(msort, D, _), ignore(E)", "A=my B=own C=version D=x E=never",
			"union([a], [b], L), bagof(_X, between(1, 2, _X), M)", "L=[a,b] M=[1,2]",
			"phrase(clause, L)", "L=[er,lacht]")
	})
	if !program.Defines("append", 3) || !program.Defines("atom_length", 2) || !program.Defines("maplist", 2) || program.Defines("append", 9) {
		t.Error("Defines must know the program, the built-ins and the library, and nothing else")
	}
}

func TestResetDropsClausesAndTables(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		solver := newSolver(t, load(t, ":- dynamic p/1. p(1). :- assertz(p(2)). :- table q/1. q(X) :- p(X)."), options)
		expect(t, solver, "atom_concat(ne, w, _A), assertz(p(_A)), retract(p(1))", "true", "q(X)", "X=2; X=new")
		solver.Reset()
		expect(t, solver, "q(X)", "X=1; X=2")
	})
}

func TestErrorsNameTheirPlace(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		solver := newSolver(t, load(t, "noun(haus).\n  typo :- nuon(_).\nsize(X) :- atom_length(X, _).\nball :- throw(f(x))."), options)
		expect(t, solver,
			"typo", "error: test.pl:2:3: unknown predicate nuon/1; did you mean noun?",
			"noun(a, b)", "error: unknown predicate noun/2; did you mean noun/1?",
			"size(f(x))", "error: test.pl:3:1: atom_length/2: type error: expected atomic, found f(x)",
			"ball", "error: test.pl:4:1: uncaught exception: f(x)")
		_, err := solve(t.Context(), t, solver, "throw(up)")
		if exception, ok := errors.AsType[*engine.Exception](err); !ok || exception.Ball != term.Atom("up") {
			t.Errorf("got %v, want the ball up", err)
		}
		expect(t, newSolver(t, load(t, "\n:- 1 = 2."), options), "true", "error: test.pl:2:1: the directive failed, or left a goal asleep")
	})
}

func TestLoadingReportsMistakes(t *testing.T) {
	for text, want := range map[string]string{
		"p.\nX :- p.":                         "2:1: the head of a clause must be an atom or a compound term, not a variable",
		"p :- (a ; 1).":                       "1:1: 1 is not a goal",
		"a, b.":                               "1:1: ','/2 is built in and cannot be defined; is there a comma",
		"var(x).":                             "1:1: var/1 is built in",
		":- dynamic p.":                       "1:1: expected a predicate such as name/2, found p",
		":- tabel(p/1).":                      "1:1: directive: unknown predicate tabel/1",
		"p(1). delay(p, arg2:@x).":            "1:7: expected conditions on arg1 to arg1",
		"noun(1). delay(nuon, arg1:@x).":      "1:10: nuon is delayed but has no clauses; did you mean noun?",
		":- dynamic p/1. :- table p/1. p(1).": "1:17: p/1 is dynamic",
		"s --> [a|b].":                        "1:1: [a|b] is not a list of terminals",
	} {
		clauses, _ := engine.ReadText("f.pl", text, nil)
		if _, err := engine.NewProgram(clauses); err == nil || !strings.HasPrefix(err.Error(), "f.pl:"+want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestCounts(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		options.Count = true
		solver := newSolver(t, load(t, delayed+`
			app([], L, L).
			app([X|Xs], L, [X|Ys]) :- app(Xs, L, Ys).
			deep(f(a)). deep(f(b)).
			go :- sum(X, 1, _), app(_, _, [a, b]), deep(f(b)), maplist(deep, [f(_)]), X = 1, fail.`), options)
		expect(t, solver, "go", "")
		want := engine.Counts{Calls: 37, ChoicePoints: 5, Predicates: []engine.PredicateCount{
			{"=/2", 6, 0}, {"deep/1", 6, 3}, {"fail/0", 6, 0}, {"is/2", 6, 0}, {"sum/3", 6, 0},
			{"app/3", 3, 2}, {"maplist/2", 3, 0}, {"go/0", 1, 0},
		}}
		if got := solver.Counts(); !reflect.DeepEqual(got, want) {
			t.Errorf("got %v\nwant %v", got, want)
		}
		if solver.Reset(); solver.Counts().Calls != 0 {
			t.Error("Reset kept the counts")
		}
	})
}

func TestTrace(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		var got []string
		options.Trace = func(e engine.Event) {
			got = append(got, fmt.Sprintf("%d %s %s", e.Depth, e.Port, engine.Format(e.Goal, []string{"A", "B"}, nil)))
		}
		expect(t, newSolver(t, load(t, delayed+"p(1). go :- same(X, _), p(X), \\+ p(2)."), options), "go", "true")
		want := "1 call go, 1 suspend same(A,B), 2 call p(A), 2 wake same(1,A), 3 call same(1,A), 3 exit same(1,1), " +
			"2 exit p(1), 2 call p(2), 2 fail p(2), 1 exit go, 3 fail same(1,A), 2 fail p(A), 1 fail go"
		if got := strings.Join(got, ", "); got != want {
			t.Errorf("got %s\nwant %s", got, want)
		}
	})
}

func TestGoalsNestAndStopEarly(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		solver := newSolver(t, load(t, ""), options)
		var got []term.Term
		for answer, err := range solver.Solve(t.Context(), parse(t, "between(1, inf, N), atom_concat(w, N, A)").Term) {
			if err != nil {
				t.Fatal(err)
			}
			expect(t, solver, "member(_S, [x, y]), atom_concat(_S, z, X)", "X=xz; X=yz", "throw(x)", "error: uncaught exception: x")
			if got = append(got, answer.Bindings[1]); len(got) == 3 {
				break
			}
		}
		if fmt.Sprint(got) != "[w1 w2 w3]" {
			t.Errorf("got %v", got)
		}
	})
}

func TestFailedOutputIsAnError(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		reader, writer := io.Pipe()
		_ = reader.Close()
		options.Output = writer
		if _, err := solve(t.Context(), t, newSolver(t, load(t, ""), options), "catch(nl, _, true)"); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("got %v, want a closed pipe", err)
		}
	})
}

func TestConcurrentSolversShareAProgram(t *testing.T) {
	onBothEngines(t, func(t *testing.T, options engine.Options) {
		program := load(t, cases)
		var group sync.WaitGroup
		for range 3 {
			var output strings.Builder
			options.Output = &output
			solver := newSolver(t, program, options)
			group.Go(func() {
				if _, err := solver.Apply(t.Context(), "report", nil, 0); err != nil || output.String() != recordedAnswers {
					t.Errorf("the answers differ, with error %v", err)
				}
			})
		}
		group.Wait()
	})
}
