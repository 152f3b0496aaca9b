package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/engine/term"
)

type queryFlags struct {
	options    engine.Options
	timeout    time.Duration
	maxAnswers int
}

func queryCommand() *cobra.Command {
	var q queryFlags
	command := &cobra.Command{
		Use:   "query [FILE...] GOAL",
		Short: "Run a Prolog goal",
		Long: "Query prints each answer to a goal on a line, with any goals that are still asleep.\n" +
			"It exits with 0 if the goal succeeds, 1 if it fails, and 2 on an error or a limit.\n" +
			"An answer with goals asleep does not count as success.",
		Example: "  vorfeld query 'append(X, Y, [a, b])'\n  vorfeld query family.pl 'ancestor(Who, anna)'",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			last := len(args) - 1
			out := bufio.NewWriter(command.OutOrStdout())
			err := q.run(command.Context(), args[:last], args[last], &lineWriter{Writer: out})
			if failed := out.Flush(); failed != nil {
				return failed
			}
			return err
		},
	}
	flags := command.Flags()
	addChoiceFlag(command, &q.options.Engine, "engine", "compiled", "solver", "compiled", "ichiban")
	flags.DurationVar(&q.timeout, "timeout", time.Minute, "give up after `TIME`; 0 for never")
	flags.IntVar(&q.maxAnswers, "max-answers", 0, "stop after `N` answers; 0 for all")
	flags.BoolVar(&q.options.Count, "count", false, "print the calls and choice points of each predicate")
	return command
}

func (q *queryFlags) run(ctx context.Context, files []string, text string, out *lineWriter) error {
	var clauses []engine.Clause
	for _, file := range files {
		more, err := engine.Read(nil, file, engine.Operators(clauses))
		if err != nil {
			return err
		}
		clauses = append(clauses, more...)
	}
	operators := engine.Operators(clauses)
	goals, err := engine.ReadText("goal", text, operators)
	if err != nil {
		return err
	}
	if len(goals) != 1 {
		return errors.New("give one goal; join several with commas")
	}
	program, err := engine.NewProgram(clauses)
	if err != nil {
		return err
	}
	q.options.Output = out
	solver, err := program.NewSolver(q.options)
	if err != nil {
		return err
	}
	if q.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, q.timeout)
		defer cancel()
	}
	err = q.printAnswers(ctx, solver, goals[0], operators, out)
	if q.options.Count {
		printCounts(out, solver.Counts())
	}
	return err
}

func (q *queryFlags) printAnswers(ctx context.Context, solver *engine.Solver, goal engine.Clause, operators []engine.Operator, out *lineWriter) error {
	question := goal.Term
	if inner, ok := term.Match(question, "?-", 1); ok {
		question = inner[0]
	}
	answers, outcome := 0, errNegative
	for answer, err := range solver.Solve(ctx, question) {
		if err == nil {
			err = out.line(answerText(answer, goal.Variables, operators))
		}
		if err != nil {
			return err
		}
		if len(answer.Asleep) == 0 {
			outcome = nil
		}
		if answers++; answers == q.maxAnswers {
			break
		}
	}
	if answers == 0 {
		if err := out.line("false"); err != nil {
			return err
		}
	}
	return outcome
}

// answerText leaves out variables that are unbound or start with an underscore.
func answerText(answer engine.Answer, variables []string, operators []engine.Operator) string {
	names := make([]string, len(variables))
	for i, name := range variables {
		if name != "_" {
			names[i] = name
		}
	}
	var parts []string
	for i, value := range answer.Bindings {
		if value != term.Var(i) && !strings.HasPrefix(variables[i], "_") {
			equation := engine.Format(term.New("=", term.Var(i), value), names, operators)
			parts = append(parts, names[i]+" = "+strings.TrimSpace(strings.TrimPrefix(equation, names[i]+"=")))
		}
	}
	for _, goal := range answer.Asleep {
		parts = append(parts, "asleep: "+engine.Format(goal, names, operators))
	}
	if len(parts) == 0 {
		return "true"
	}
	return strings.Join(parts, ", ")
}

// printCounts leaves errors to the final flush.
func printCounts(out *lineWriter, counts engine.Counts) {
	_ = out.line(fmt.Sprintf("%12s %14s  %s", "calls", "choice points", "predicate"))
	for _, p := range append(counts.Predicates, engine.PredicateCount{Predicate: "total", Calls: counts.Calls, ChoicePoints: counts.ChoicePoints}) {
		_ = out.line(fmt.Sprintf("%12d %14d  %s", p.Calls, p.ChoicePoints, p.Predicate))
	}
}

// A lineWriter starts each answer on a line of its own, whatever the goal has printed.
type lineWriter struct {
	io.Writer
	midLine bool
}

func (w *lineWriter) Write(data []byte) (int, error) {
	if len(data) > 0 {
		w.midLine = data[len(data)-1] != '\n'
	}
	return w.Writer.Write(data)
}

func (w *lineWriter) line(text string) error {
	if w.midLine {
		text = "\n" + text
	}
	_, err := io.WriteString(w, text+"\n")
	return err
}
