package forest

import (
	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/internal/signs"
)

// A linker gathers dependencies. Its slices are indexed by token position less 1.
type linker struct {
	sentence *signs.Sentence
	arcs     []derivation.Dependency
	times    []int // when each token was attached
	clock    int
}

// Dependencies gives each token's head and label, in the order of the tokens.
func Dependencies(sentence *signs.Sentence, root *Step) []derivation.Dependency {
	l := linker{sentence: sentence, arcs: make([]derivation.Dependency, len(sentence.Tokens)), times: make([]int, len(sentence.Tokens))}
	top := l.link(root)
	l.attach(top, 0, "root")
	if len(sentence.Words) < len(sentence.Tokens) {
		l.attachMarks(top)
	}
	return l.arcs
}

func (l *linker) attach(dependent, head int, label string) {
	l.clock++
	l.arcs[dependent-1], l.times[dependent-1] = derivation.Dependency{Head: head, Dependent: dependent, Label: label}, l.clock
}

// link returns the token that stands for the phrase.
func (l *linker) link(step *Step) int {
	if step.Entry != nil {
		return l.sentence.Words[step.Position].Token + 1
	}
	head := l.link(step.Head)
	if step.Sister == nil {
		return head
	}
	sister, relation, target := l.link(step.Sister), step.Place.Relation, head
	for _, label := range relation.Path {
		target = l.latestDependent(target, label)
	}
	if !relation.Inverse {
		l.attach(sister, target, relation.Label)
		return head
	}
	for i := range l.arcs {
		if l.arcs[i].Head == target && !belongsToFunctionWord(l.arcs[i].Label) {
			l.arcs[i].Head = sister
		}
	}
	if former := l.arcs[target-1]; target == head {
		head = sister
	} else {
		l.attach(sister, former.Head, former.Label)
	}
	l.attach(target, sister, relation.Label)
	return head
}

// belongsToFunctionWord holds of the rest of a fixed expression, which stays with its first word.
func belongsToFunctionWord(label string) bool { return label == "fixed" }

// latestDependent is the head itself if it has no such dependent.
func (l *linker) latestDependent(head int, label string) int {
	found, latest := head, 0
	for i, arc := range l.arcs {
		if arc.Head == head && arc.Label == label && l.times[i] > latest {
			found, latest = i+1, l.times[i]
		}
	}
	return found
}

// attachMarks gives a mark to the larger of the phrases that it sets off, and
// those at the sentence's ends to its root.
func (l *linker) attachMarks(root int) {
	words, next := l.sentence.Words, 0
	for token := range l.sentence.Tokens {
		if next < len(words) && words[next].Token == token {
			next++
			continue
		}
		head := root
		if next > 0 && next < len(words) {
			previous, following := words[next-1].Token+1, words[next].Token+1
			before, after := l.highestWithout(previous, following), l.highestWithout(following, previous)
			if head = after; after == 0 || before != 0 && l.size(before) > l.size(after) {
				head = before
			}
		}
		l.attach(token+1, head, punctuationLabel)
	}
}

func (l *linker) dominates(ancestor, token int) bool {
	for token != 0 && token != ancestor {
		token = l.arcs[token-1].Head
	}
	return token != 0
}

// highestWithout is the highest token that dominates one token but not the other, or 0.
func (l *linker) highestWithout(token, other int) (highest int) {
	for ; !l.dominates(token, other); token = l.arcs[token-1].Head {
		highest = token
	}
	return highest
}

func (l *linker) size(head int) (words int) {
	for _, word := range l.sentence.Words {
		if l.dominates(head, word.Token+1) {
			words++
		}
	}
	return words
}
