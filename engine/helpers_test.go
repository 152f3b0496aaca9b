package engine_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/engine/term"
	"github.com/vorfeld/vorfeld/internal/testenv"
)

func onBothEngines(t *testing.T, test func(t *testing.T, options engine.Options)) {
	t.Helper()
	for _, name := range []string{"compiled", "ichiban"} {
		t.Run(name, func(t *testing.T) { test(t, engine.Options{Engine: name}) })
	}
}

func load(t testing.TB, text string) *engine.Program {
	t.Helper()
	clauses, err := engine.ReadText("test.pl", text, nil)
	if err != nil {
		t.Fatal(err)
	}
	program, err := engine.NewProgram(clauses)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func newSolver(t testing.TB, program *engine.Program, options engine.Options) *engine.Solver {
	t.Helper()
	solver, err := program.NewSolver(options)
	if err != nil {
		t.Fatal(err)
	}
	return solver
}

func parse(t testing.TB, text string) engine.Clause {
	t.Helper()
	clauses, err := engine.ReadText("goal", text, nil)
	if err != nil || len(clauses) != 1 {
		t.Fatalf("%s: %d terms, %v", text, len(clauses), err)
	}
	return clauses[0]
}

// solve shows answers as in "X=1 Y=a; X=2 | dif(X,Y)", without variables that start with _.
func solve(ctx context.Context, t testing.TB, solver *engine.Solver, text string) (string, error) {
	t.Helper()
	goal := parse(t, text)
	var answers []string
	for answer, err := range solver.Solve(ctx, goal.Term) {
		if err != nil {
			return strings.Join(answers, "; "), err
		}
		var parts []string
		for i, value := range answer.Bindings {
			if name := goal.Variables[i]; value != term.Var(i) && name[0] != '_' {
				parts = append(parts, name+"="+engine.Format(value, goal.Variables, nil))
			}
		}
		for _, asleep := range answer.Asleep {
			parts = append(parts, "| "+engine.Format(asleep, goal.Variables, nil))
		}
		if parts == nil {
			parts = []string{"true"}
		}
		answers = append(answers, strings.Join(parts, " "))
	}
	return strings.Join(answers, "; "), nil
}

// expect takes goals and their answers in turn.
func expect(t *testing.T, solver *engine.Solver, goalsAndAnswers ...string) {
	t.Helper()
	for i := 0; i < len(goalsAndAnswers); i += 2 {
		goal, want := goalsAndAnswers[i], goalsAndAnswers[i+1]
		got, err := solve(t.Context(), t, solver, goal)
		if err != nil {
			got += "error: " + err.Error()
		}
		if got != want {
			t.Errorf("%s\n got %s\nwant %s", goal, got, want)
		}
	}
}

// report is what the goal `report` prints.
func report(t *testing.T, text string, options engine.Options) string {
	t.Helper()
	var output strings.Builder
	options.Output = &output
	expect(t, newSolver(t, load(t, text), options), "report", "true")
	return output.String()
}

func reportOfSWI(t *testing.T, text string) string {
	t.Helper()
	const preamble = ":- encoding(utf8). :- style_check(-singleton). :- set_prolog_flag(optimise_unify, false).\n"
	// With last calls optimised, SWI-Prolog 9.0.4 lets p(_, _, Y) :- dif(Y, Y) succeed.
	const goal = "set_prolog_flag(last_call_optimisation, false), report"
	file := filepath.Join(t.TempDir(), "test.pl")
	if err := os.WriteFile(file, []byte(preamble+text), 0o600); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), testenv.Program(t, "swipl"), "-q", "-f", "none", "-g", goal, "-t", "halt", file)
	command.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	output, err := command.Output()
	if err != nil {
		t.Fatalf("swipl: %v", err)
	}
	return string(output)
}

// sameLines reports differing lines, each with the line before it.
func sameLines(t *testing.T, got, want string) {
	t.Helper()
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(want, "\n")
	if len(gotLines) != len(wantLines) {
		t.Errorf("got %d lines, want %d", len(gotLines), len(wantLines))
	}
	for i := range min(len(gotLines), len(wantLines)) {
		if gotLines[i] != wantLines[i] {
			t.Errorf("%s\n got %.500s\nwant %.500s", wantLines[max(i-1, 0)], gotLines[i], wantLines[i])
		}
	}
}
