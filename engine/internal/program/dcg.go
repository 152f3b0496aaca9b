package program

import (
	"fmt"
	"slices"

	"github.com/vorfeld/vorfeld/engine/term"
)

// A threader passes a difference list through the body of a grammar rule.
type threader struct {
	next term.Var
	err  error
}

func (t *threader) fresh() term.Term {
	t.next++
	return t.next - 1
}

func and(first, second term.Term) term.Term { return term.New(",", first, second) }

func grammarRule(left, right term.Term) (head, body term.Term, err error) {
	t := threader{next: term.Var(Variables(left, right))}
	from, to := t.fresh(), t.fresh()
	if parts, ok := term.Match(left, ",", 2); ok {
		middle := t.fresh()
		left, body = parts[0], and(t.body(right, from, middle), t.terminals(parts[1], to, middle))
	} else {
		body = t.body(right, from, to)
	}
	head = t.nonterminal(left, from, to)
	return head, body, t.err
}

func (t *threader) body(body, from, to term.Term) term.Term {
	if _, ok := body.(term.Var); ok {
		return term.New("phrase", body, from, to)
	}
	same := term.New("=", from, to)
	switch p, args, _ := Callable(body); p {
	case Indicator{",", 2}, Indicator{"->", 2}, Indicator{"*->", 2}:
		middle := t.fresh()
		return term.New(p.Name, t.body(args[0], from, middle), t.body(args[1], middle, to))
	case Indicator{";", 2}, Indicator{"|", 2}:
		return term.New(";", t.body(args[0], from, to), t.body(args[1], from, to))
	case Indicator{`\+`, 1}:
		return and(term.New(p.Name, t.body(args[0], from, t.fresh())), same)
	case Indicator{"{}", 1}:
		return and(args[0], same)
	case Indicator{"!", 0}:
		return and(body, same)
	case Indicator{term.Nil, 0}, Indicator{term.Cons, 2}:
		return t.terminals(body, from, to)
	}
	return t.nonterminal(body, from, to)
}

func (t *threader) terminals(list, from, to term.Term) term.Term {
	items, tail := term.Items(list)
	if tail != term.Nil {
		t.err = fmt.Errorf("%s is not a list of terminals", describe(list))
	}
	for _, item := range slices.Backward(items) {
		to = term.New(term.Cons, item, to)
	}
	return term.New("=", from, to)
}

func (t *threader) nonterminal(symbol, from, to term.Term) term.Term {
	p, args, ok := Callable(symbol)
	if !ok {
		t.err = fmt.Errorf("%s is not a nonterminal", describe(symbol))
	}
	return term.New(p.Name, append(slices.Clip(args), from, to)...)
}
