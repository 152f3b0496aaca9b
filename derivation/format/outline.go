package format

import "github.com/vorfeld/vorfeld/derivation"

// An outline writes a tree as text, one node a line.
type outline struct {
	*sentence
	words []derivation.Word
	yield yield
}

// appendNode continues the current line with t. Its other lines start with margin.
func (o *outline) appendNode(dst, margin []byte, t *derivation.Tree) []byte {
	dst = appendPlain(dst, t.Label)
	if t.Rule != "" {
		dst = append(appendPlain(append(dst, "  ("...), t.Rule), ')')
	}
	if len(t.Children) == 0 {
		dst = appendPlain(append(dst, "  "...), t.Word)
		if at(o.words, t.Position).Guessed {
			dst = append(dst, "  (guessed)"...)
		}
	} else if o.yield.discontinuous(t) {
		dst = o.appendGappedWords(append(dst, "  "...), t)
	}
	dst = append(dst, '\n')
	if t.Structure != nil || len(t.Domain) > 0 {
		dst = o.appendDetails(dst, string(margin), t)
	}
	for i, child := range t.Children {
		branch, below := "├─ ", "│  "
		if i == len(t.Children)-1 {
			branch, below = "└─ ", "   "
		}
		dst = o.appendNode(append(append(dst, margin...), branch...), append(margin, below...), child)
	}
	return dst
}

// appendGappedWords writes the words of a phrase, with … where others intervene.
func (o *outline) appendGappedWords(dst []byte, t *derivation.Tree) []byte {
	previous := 0
	for _, leaf := range t.Leaves() {
		if previous > 0 {
			dst = append(dst, ' ')
			if o.yield.between(previous, leaf.Position) > 2 {
				dst = append(dst, "… "...)
			}
		}
		dst, previous = appendPlain(dst, leaf.Word), leaf.Position
	}
	return dst
}

func (o *outline) appendDetails(dst []byte, margin string, t *derivation.Tree) []byte {
	if len(t.Children) > 0 {
		margin += "│  "
	} else {
		margin += "   "
	}
	if len(t.Domain) > 0 {
		dst = append(o.appendDomain(append(append(dst, margin...), "DOM "...), t.Domain), '\n')
	}
	if t.Structure != nil {
		for _, line := range structureLines(t.Structure) {
			dst = append(append(append(dst, margin...), line...), '\n')
		}
	}
	return dst
}

// appendDomain writes an order domain as ⟨vf: Er, cf: hilft⟩.
func (s *sentence) appendDomain(dst []byte, domain []derivation.DomainObject) []byte {
	dst = append(dst, "⟨"...)
	for i, object := range domain {
		if i > 0 {
			dst = append(dst, ", "...)
		}
		if object.Field != "" {
			dst = append(appendPlain(dst, object.Field), ": "...)
		}
		dst = s.appendWords(dst, object.First, object.Last)
	}
	return append(dst, "⟩"...)
}
