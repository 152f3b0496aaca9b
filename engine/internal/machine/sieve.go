package machine

import (
	"math/bits"
	"slices"
	"sync"

	"github.com/vorfeld/vorfeld/engine/internal/heap"
	"github.com/vorfeld/vorfeld/engine/term"
)

// The heads that feature structures compile to look alike on top and differ deep
// inside, where no column sees it. A sieve lays those heads over each other. One
// walk over the goal then strikes out, in a bit set, every clause with a clash,
// much as the quick check of Kiefer et al. (1999) does. It grows as goals reach its parts.
const (
	minSieved      = 10   // fewer clauses are quicker to try
	maxSieved      = 2048 // clauses of a predicate
	maxSieveDepth  = 12
	maxSieveValues = 24 // at one place
	minConstrained = 3  // clauses that a place must concern to be worth a look
)

// A clauseSet has a bit for each clause of a predicate.
type clauseSet []uint64

func (s clauseSet) add(number int) { s[number/64] |= 1 << (number % 64) }

// A sieve stands for the clauses that have the same constant or functor at a place.
type sieve struct {
	key     cell
	members clauseSet
	terms   []numbered // what they have there, if that is a structure
	once    sync.Once
	places  []place
}

type numbered struct {
	number int
	*term.Compound
}

// A place is an argument of those structures.
type place struct {
	argument    int
	constrained clauseSet // the clauses with no variable there
	values      []*sieve
}

func (p *predicate) newSieve() *sieve {
	s := new(sieve)
	for _, c := range p.clauses {
		s.terms = append(s.terms, numbered{c.number, c.Head.(*term.Compound)})
	}
	return s
}

func (s *sieve) grow(symbols *heap.Symbols, words int) {
	for argument := range s.terms[0].Args {
		at, constrained := place{argument: argument, constrained: make(clauseSet, words)}, 0
		for _, t := range s.terms {
			key := keyOf(t.Args[argument], symbols)
			if key == 0 {
				continue
			}
			i := slices.IndexFunc(at.values, func(v *sieve) bool { return v.key == key })
			if i < 0 {
				if i = len(at.values); i == maxSieveValues {
					continue // this clause passes, as if it had a variable
				}
				at.values = append(at.values, &sieve{key: key, members: make(clauseSet, words)})
			}
			constrained++
			at.constrained.add(t.number)
			at.values[i].members.add(t.number)
			if inner, ok := t.Args[argument].(*term.Compound); ok {
				at.values[i].terms = append(at.values[i].terms, numbered{t.number, inner})
			}
		}
		if constrained >= minConstrained {
			s.places = append(s.places, at)
		}
	}
}

// sift is the clauses that have no clash with the arguments.
func (m *Machine) sift(p *predicate, clauses []*clause, args []cell) []*clause {
	var room [maxSieved / 64]uint64
	left := clauseSet(room[:(len(p.clauses)+63)/64])
	for _, c := range clauses {
		left.add(c.number)
	}
	m.strike(p.sieve(), p.scope.Symbols, args, left, 0)
	count := 0
	for _, word := range left {
		count += bits.OnesCount64(word)
	}
	if count == len(clauses) {
		return clauses
	}
	sifted := make([]*clause, 0, count)
	for i, word := range left {
		for ; word != 0; word &= word - 1 {
			sifted = append(sifted, p.clauses[64*i+bits.TrailingZeros64(word)])
		}
	}
	return sifted
}

func (m *Machine) strike(s *sieve, symbols *heap.Symbols, args []cell, left clauseSet, depth int) {
	s.once.Do(func() { s.grow(symbols, len(left)) })
	for i := range s.places {
		at := &s.places[i]
		arg := m.Deref(args[at.argument])
		if arg.IsVar() {
			continue
		}
		key, agreeing := arg, (*sieve)(nil)
		if arg.Tag() == heap.Struct {
			key = m.Cells[arg.Index()]
		}
		for _, value := range at.values {
			if value.key == key {
				agreeing = value
				break
			}
		}
		var concerned uint64
		for w, struck := range at.constrained {
			if agreeing != nil {
				struck &^= agreeing.members[w]
				concerned |= agreeing.members[w] & left[w]
			}
			left[w] &^= struck
		}
		if concerned != 0 && len(agreeing.terms) >= minConstrained && depth < maxSieveDepth {
			m.strike(agreeing, symbols, m.Args(arg), left, depth+1)
		}
	}
}
