package explain

// Repairs that supply a sister or drop a phrase.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/engine/term"
	"github.com/vorfeld/vorfeld/internal/signs"
	"github.com/vorfeld/vorfeld/internal/tfs"
)

// longestGuessedList bounds the lists of a supplied sister of which nothing is known.
const longestGuessedList = 2

// takesArgument reports whether a mother has less on its lists than its head.
func (s *search) takesArgument(head, mother *signs.Sign) bool {
	return s.listed(mother) < s.listed(head)
}

func (s *search) listed(sign *signs.Sign) (count int) {
	for _, l := range s.leaves(sign.Record) {
		items, _ := term.Items(l.Value)
		count += len(items)
	}
	return count
}

// supplyArguments takes any sister for an argument if no rule shortens a list.
func (s *search) supplyArguments(d *draft) {
	arguments, others := s.phantoms(d, 0)
	if arguments == nil {
		arguments = others
	}
	s.supply(d, arguments, supplyCost)
}

func (s *search) supplyAnything(d *draft) {
	for length := 0; length <= longestGuessedList && s.repairs == nil; length++ {
		arguments, others := s.phantoms(d, length)
		s.supply(d, append(arguments, others...), supplyCost+unlikelyCost)
	}
}

// phantoms makes an entry of each sister that a sign in the draft's chart seeks.
func (s *search) phantoms(d *draft, listLength int) (arguments, others []*signs.Entry) {
	seen := map[*signs.Goal]bool{}
	for _, head := range d.signs {
		uses, _ := s.Cache.Uses(s.ctx, head)
		for i, use := range uses {
			if use.Goal == nil || seen[use.Goal] {
				continue
			}
			seen[use.Goal] = true
			for _, wanted := range use.Goal.Wanted() {
				phantom, entries := s.Cache.Phantom(s.withClosedLists(wanted, listLength)), &others
				if s.listed(head) > 0 {
					outcomes, _ := s.Cache.Outcomes(s.ctx, &uses[i], phantom)
					if slices.ContainsFunc(outcomes, func(o signs.Outcome) bool { return s.takesArgument(head, o.Mother) }) {
						entries = &arguments
					}
				}
				if !slices.ContainsFunc(*entries, func(e *signs.Entry) bool { return e.Sign == phantom }) {
					*entries = append(*entries, &signs.Entry{Sign: phantom})
				}
			}
		}
	}
	return arguments, others
}

// withClosedLists keeps a relation from enumerating a list that is unknown.
func (s *search) withClosedLists(sign engine.Record, length int) engine.Record {
	return s.rewritten(sign, func(l *tfs.Leaf, variables *tfs.Variables) term.Term {
		items, tail := term.Items(l.Value)
		if !l.IsList || tail == term.Nil {
			return l.Value
		}
		for len(items) < length {
			items = append(items, variables.Fresh())
		}
		return term.List(items...)
	})
}

func (s *search) supply(d *draft, phantoms []*signs.Entry, cost int) {
	for i := len(d.slots); i >= 0 && phantoms != nil; i-- {
		edited, gap := d.edited(cost), slot{Word: signs.Word{Entries: phantoms}, origin: supplied, rank: 2 * len(s.sentence.Words)}
		if i < len(d.slots) {
			gap.rank = d.slots[i].rank - 1
		}
		if i == 0 {
			gap.After, edited.slots[0].After = d.slots[0].After, nil
		}
		edited.slots = slices.Insert(edited.slots, i, gap)
		s.try(edited)
	}
}

func (s *search) missing(r *repair, tree *node) (causes []derivation.Cause) {
	tree.each(func(n *node) {
		if n.sister == nil || n.sister.place != nil || r.slots[n.sister.slots[0]].origin != supplied {
			return
		}
		governor, at := r.origins(n.head.governor(n.place.Relation)), n.place.Rule.At
		if s.takesArgument(n.head.sign, n.sign) {
			at = n.lexicalHead().entry.At
		}
		lack := "an argument"
		if function := s.function(n.place.Relation); function != "" {
			lack = "its " + function
		}
		message := fmt.Sprintf("%s lacks %s: %s is missing (rule %s)", s.quote(governor), lack, s.describe(s.wantedSister(n)), n.place.Rule.Name)
		causes = append(causes, s.cause(missingKind, message, at, governor))
	})
	return causes
}

// wantedSister is the supplied sister with all that its rule says of it.
func (s *search) wantedSister(n *node) engine.Record {
	inputs := []engine.Record{s.Cache.Program.Record(term.Int(n.place.RuleNumber)), n.head.sign.Record, n.sister.sign.Record, n.sign.Record}
	if answers, _ := s.Cache.Solver.Apply(s.ctx, "$fitted", inputs, 2); len(answers) > 0 {
		return answers[0][1]
	}
	return n.sister.sign.Record
}

// describe names a sign by the types of its parts, and by its likely values.
func (s *search) describe(sign engine.Record) string {
	signature := s.Cache.Grammar.Signature
	var category string
	var values []string
	structure, _ := structureOf(s.Cache.Program.Term(sign))
	if typ, parts := signature.Inspect(structure); typ != nil {
		for _, feature := range typ.Features() {
			if part, _ := signature.Inspect(parts[feature]); part != nil && len(part.Features()) > 0 && category == "" {
				category = part.Name
			}
		}
	}
	for _, l := range signature.Leaves(structure) {
		if l.Names != nil && (s.isLikely(l) || l.IsCategory && category == "") {
			values = append(values, s.name(l.Feature())+" "+s.anyOf(l.Names))
		}
	}
	if category != "" {
		category = " of type " + s.name(category)
	}
	if values == nil {
		return "a phrase" + category
	}
	return "a phrase" + category + " with " + strings.Join(values, ", ")
}

// drop tries the later of two phrases first, since the first is taken for the argument.
func (s *search) drop(d *draft) {
	for length := 1; length < len(d.slots); length++ {
		for start := len(d.slots) - length; start >= 0; start-- {
			phrase := span{start, start + length}
			if positions := d.origins(phrase.slots()); d.phrases[phrase] != nil && len(positions) == length && 3*length <= 2*len(d.slots) {
				edited := d.edited(dropCost + droppedWordCost*length)
				edited.slots, edited.dropped = slices.Delete(edited.slots, start, phrase.end), append(edited.dropped, positions)
				if start < len(edited.slots) && (start == 0 || edited.slots[start].After == nil) {
					edited.slots[start].After = d.slots[start].After
				}
				s.try(edited)
			}
		}
	}
}

func (s *search) extras(r *repair) (causes []derivation.Cause) {
	for _, phrase := range r.dropped {
		head := s.clauseAround(r, phrase[0]).lexicalHead()
		message := fmt.Sprintf("%s is left over: %s has all its arguments without it, and no rule takes it",
			s.quote(phrase), s.quote(r.origins(head.slots)))
		causes = append(causes, s.cause(extraKind, message, head.entry.At, phrase))
	}
	return causes
}

// clauseAround is the smallest clause with words on both sides of a position, or else the whole tree.
func (s *search) clauseAround(r *repair, position int) (clause *node) {
	r.tree.each(func(n *node) {
		words := r.origins(n.slots)
		if clause == nil && words != nil && words[0] < position && position < words[len(words)-1] && s.Cache.Describe(s.ctx, n.sign) == nil && n.sign.IsClause {
			clause = n
		}
	})
	return cmp.Or(clause, r.tree)
}
