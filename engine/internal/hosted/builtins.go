package hosted

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	host "github.com/ichiban/prolog/engine"

	"github.com/vorfeld/vorfeld/engine/internal/machine"
	"github.com/vorfeld/vorfeld/engine/internal/program"
	"github.com/vorfeld/vorfeld/engine/term"
)

// native runs the built-ins that cannot work on a copy, and is nil for any other.
func (q *query) native(p indicator, a []host.Term, k host.Cont, env *host.Env) *host.Promise {
	if name, ok := strings.CutPrefix(string(p.Name), program.Hidden); ok {
		return q.hidden(name, a, k, env)
	}
	if p.Name == "call" && q.program.Defines(p) {
		closure, args, ok := split(a[0], env)
		if !ok {
			return q.wrongType("callable", a[0], env)
		}
		return q.call(compound(closure.Name, append(args, a[1:]...)...), k, env)
	}
	switch p {
	case indicator{Name: "true"}:
		return k(env)
	case indicator{Name: "fail"}:
		return host.Bool(false)
	case indicator{Name: "repeat"}:
		return q.choose(math.MaxInt, env, func(_ int, env *host.Env) *host.Promise { return k(env) })
	case indicator{Name: "=", Arity: 2}:
		return q.equate(k, env, a...)
	case indicator{Name: "var", Arity: 1}:
		return provided(isVariable(a[0]), k, env)
	case indicator{Name: "nonvar", Arity: 1}:
		return provided(!isVariable(a[0]), k, env)
	case indicator{Name: "between", Arity: 3}:
		return q.between(a, k, env)
	}
	return nil
}

func isVariable(t host.Term) bool {
	_, ok := t.(host.Variable)
	return ok
}

func provided(ok bool, k host.Cont, env *host.Env) *host.Promise {
	if !ok {
		return host.Bool(false)
	}
	return k(env)
}

// between enumerates lazily. It leaves tests and errors to the borrowed one.
func (q *query) between(a []host.Term, k host.Cont, env *host.Env) *host.Promise {
	from, _ := a[0].(constant)
	to, _ := a[1].(constant)
	if to.value == term.Atom("inf") || to.value == term.Atom("infinite") {
		to.value = term.Int(math.MaxInt64)
	}
	low, isInt := from.value.(term.Int)
	high, ok := to.value.(term.Int)
	if !ok || !isInt || !isVariable(a[2]) {
		return nil
	}
	return q.choose(machine.Span(int64(low), int64(high)), env, func(i int, env *host.Env) *host.Promise {
		return q.equate(k, env, a[2], constant{value: low + term.Int(i)})
	})
}

// A bag holds Solution-Asleep for each solution of findall/3.
type bag struct {
	solutions []term.Term
	bytes     int
}

func (q *query) hidden(name string, a []host.Term, k host.Cont, env *host.Env) *host.Promise {
	switch name {
	case "run":
		return q.run(a[0], k, env)
	case "body":
		return q.equate(k, env, a[2], compound(program.Hidden+"scoped", q.prepare(a[0], env, 0), a[1]))
	case "scoped":
		return q.solve(a[0], scope{level: number(a[1])}, k, env)
	case "catch":
		return q.catch(a[0], a[1], a[2], k, env)
	case "bound":
		return provided(!isVariable(a[0]), k, env)
	case "suspend":
		q.report(machine.Suspend, a[1], env)
		q.suspend(a[1], items(a[0], env))
		return k(env)
	case "now":
		return q.equate(k, env, a[0], integer(len(q.sleepers)))
	case "release":
		goals := q.asleep(number(a[0]))
		for _, s := range q.sleepers[number(a[0]):] {
			set(q, &s.done, true)
		}
		return q.equate(k, env, a[1], list(goals, atom(term.Nil)))
	case "attached":
		return q.equate(k, env, a[1], q.attached(a[0], env))
	case "copy":
		copied := q.hosted(q.term(env, compound("-", a[0], q.attached(a[0], env))), new([]host.Term))
		return q.equate(k, env, compound("-", a[1], a[2]), copied)
	case "bag":
		q.bags = append(q.bags, new(bag))
		return q.equate(k, env, a[0], integer(len(q.bags)-1))
	case "keep":
		b := q.bags[number(a[0])]
		terms, e := q.export(env, []host.Term{compound("-", a[1], q.attached(a[1], env))}, 0)
		b.solutions, b.bytes, q.kept = append(b.solutions, terms[0]), b.bytes+e.size, q.kept+e.size
		q.charge(0)
		return k(env)
	case "collect":
		return q.collect(a, k, env)
	}
	return nil
}

func (q *query) collect(a []host.Term, k host.Cont, env *host.Env) *host.Promise {
	var found, goals []host.Term
	first := number(a[0])
	for _, solution := range q.bags[first].solutions {
		pair := q.hosted(solution, new([]host.Term)).(host.Compound)
		found, goals = append(found, pair.Arg(0)), append(goals, items(pair.Arg(1), env)...)
	}
	for _, b := range q.bags[first:] {
		q.kept -= b.bytes
	}
	q.bags = slices.Delete(q.bags, first, len(q.bags))
	return q.equate(k, env, a[1], list(found, a[2]), a[3], list(goals, atom(term.Nil)))
}

// borrow runs a built-in of the compiled machine on a copy of the arguments.
func (q *query) borrow(p indicator, a []host.Term, k host.Cont, env *host.Env) *host.Promise {
	args, e := q.export(env, a, 0)
	byAge := make([]term.Var, len(e.variables))
	for i := range byAge {
		byAge[i] = term.Var(i)
	}
	slices.SortFunc(byAge, func(x, y term.Var) int {
		return cmp.Compare(e.variables[x].(host.Variable), e.variables[y].(host.Variable))
	})
	var solutions [][]host.Term
	err := q.machine.Builtin(q.ctx, p, args, byAge, func(values []term.Term) {
		var pairs []host.Term
		variables := slices.Clip(e.variables)
		for i, value := range values {
			pairs = append(pairs, e.variables[i], q.hosted(value, &variables))
		}
		q.charge(cellCost * (1 + len(pairs)))
		solutions = append(solutions, pairs)
	})
	if exception, ok := errors.AsType[*machine.Exception](err); ok {
		return q.throw(exception.Ball)
	}
	check(err)
	return q.choose(len(solutions), env, func(i int, env *host.Env) *host.Promise { return q.equate(k, env, solutions[i]...) })
}
