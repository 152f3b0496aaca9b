package engine_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/engine"
)

var randomPrograms = flag.Int("programs", 200, "how many random programs to compare")

// A generator writes programs that end: a predicate calls only lower ones. No
// term is cyclic, as X and Y never stand for a structure, nor S and T inside one.
type generator struct {
	*rand.Rand
	seed, level int
	// One program delays by freeze/2 or by when/2. SWI-Prolog wakes the goals on a
	// variable library by library, where this engine takes the oldest first.
	delay string
}

func (g *generator) pick(options ...string) string { return options[g.IntN(len(options))] }
func (g *generator) variable() string              { return g.pick("X", "Y", "Z") }
func (g *generator) simple() string                { return g.pick("X", "Y", "Z", "X", "Y", "_", "a", "b", "c") }

func (g *generator) structure() string {
	return g.pick("S", "T", "S", "_", "f("+g.simple()+")", "g(f("+g.simple()+"),"+g.simple()+")", "["+g.simple()+"|"+g.simple()+"]")
}

func (g *generator) call(level int) string {
	return fmt.Sprintf("p%d_%d(%s,%s,%s)", g.seed, level, g.simple(), g.structure(), g.simple())
}

func (g *generator) goal(depth int) string {
	if depth == 0 || g.IntN(3) == 0 {
		return g.leaf()
	}
	forms := []string{
		"(#,#)", "(#,#)", "(#,#,#)", "(#;#)", "(#;#)", "((#->#;#))", "(#->#;#)", "(#*->#;#)", `(\+ #)`, `(\+ \+ #)`,
		"once(#)", "call(#)", "ignore(#)", "forall(#,#)", "catch((#,(#;throw(ball))),ball,#)", g.delay, g.delay, g.delay,
	}
	var text strings.Builder
	for _, r := range g.pick(forms...) {
		switch r {
		case '#':
			text.WriteString(g.goal(depth - 1))
		case '@':
			text.WriteString(g.variable())
		default:
			text.WriteRune(r)
		}
	}
	return text.String()
}

func (g *generator) leaf() string {
	if g.level > 0 && g.IntN(3) == 0 {
		return g.call(g.IntN(g.level))
	}
	v := g.variable()
	return g.pick("!", "!", "true", "(a==b)", "member("+v+",[a,b])", "member("+v+",[b,c])", v+"="+g.simple(), v+"="+g.simple(),
		"S="+g.structure(), "dif("+v+","+g.simple()+")", "dif(S,"+g.structure()+")", "var("+v+")", "nonvar("+v+")",
		v+`\==`+g.simple(), v+`\=`+g.simple())
}

// randomProgram defines answers<seed>/1. Each answer is shown as it is, and with
// its variables then bound in each way, which brings out the goals still asleep.
func randomProgram(seed int) string {
	const levels = 4
	g := generator{Rand: rand.New(rand.NewPCG(uint64(seed), 1)), seed: seed}
	g.delay = g.pick("freeze(@,#)", "freeze(@,#)", "when(nonvar(@),#)", "when((nonvar(@);nonvar(@)),#)")
	var text strings.Builder
	for g.level = 0; g.level < levels; g.level++ {
		for range 2 + g.IntN(2) {
			fmt.Fprintf(&text, "%s :- %s.\n", g.call(g.level), g.goal(3))
		}
	}
	fmt.Fprintf(&text, "program(%d, [X,S,Y], p%[1]d_%d(X,S,Y)).\n", seed, levels-1)
	return text.String()
}

const randomDriver = `
:- discontiguous program/3.
:- dynamic shown/1.
report :- forall(program(Seed, Answer, Goal), ( write(Seed), nl, retractall(shown(_)), ignore(enough(Answer, Goal)), nl )).
enough(Answer, Goal) :-
    call(Goal), ( true ; term_variables(Answer, Variables), label(Variables) ),
    copy_term_nat(Answer, Copy), numbervars(Copy, 0, _), writeq(Copy),
    assertz(shown(x)), findall(x, shown(_), All), length(All, 60).
label([]).
label([V|Vs]) :- member(V, [a, b]), label(Vs).
`

func randomText() string {
	var text strings.Builder
	text.WriteString(randomDriver)
	for seed := range *randomPrograms {
		text.WriteString(randomProgram(seed))
	}
	return text.String()
}

func TestRandomProgramsAgreeOnBothEngines(t *testing.T) {
	text := randomText()
	got := report(t, text, engine.Options{})
	if answers := strings.Count(got, "]["); answers < 5**randomPrograms {
		t.Errorf("only %d answers: the programs fail too often to test much", answers)
	}
	sameLines(t, got, report(t, text, engine.Options{Engine: "ichiban"}))
}

func TestRandomProgramsAgreeWithSWI(t *testing.T) {
	text := randomText()
	sameLines(t, report(t, text, engine.Options{}), reportOfSWI(t, text))
}

func TestRandomProgramsCountAndTraceAlike(t *testing.T) {
	type observed struct {
		answers string
		counts  engine.Counts
		trace   []string
	}
	for seed := range *randomPrograms / 4 {
		program := load(t, randomProgram(seed))
		observe := func(name string) (o observed) {
			solver := newSolver(t, program, engine.Options{Engine: name, Count: true, Trace: func(e engine.Event) {
				o.trace = append(o.trace, fmt.Sprint(e.Port, e.Depth, engine.Format(e.Goal, nil, nil)))
			}})
			var err error
			if o.answers, err = solve(t.Context(), t, solver, "program(_, Answer, _Goal), _Goal"); err != nil {
				t.Fatal(err)
			}
			o.counts = solver.Counts()
			return o
		}
		if got, want := observe("compiled"), observe("ichiban"); !reflect.DeepEqual(got, want) {
			t.Fatalf("%s\ncompiled %.900v\n ichiban %.900v", randomProgram(seed), fmt.Sprint(got), fmt.Sprint(want))
		}
	}
}
