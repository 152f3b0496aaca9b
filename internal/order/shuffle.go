package order

// The deterministic shuffle of Kasper, Calcagno and Davis. A domain object is a
// run of adjacent words, so its code is an interval, and the one shuffle that
// agrees with the input is a merge. Precedence is checked as each object is
// placed: O(nm) for domains of n and m objects. hpsg/shuffle.pl is the twin.

import "slices"

// An Object is the words from Start up to, but without, End, in one field.
type Object struct {
	Field      Field
	Start, End int16
}

// A Shape is a sign's order domain and its floating objects, each sorted by position.
type Shape struct{ Domain, Floats []Object }

// Bounds gives the start and end of the domain, and its first gap, which is the
// end if it has none.
func (s Shape) Bounds() (start, gap, end int16) {
	start = s.Domain[0].Start
	gap = start
	for _, o := range s.Domain {
		if o.Start == gap {
			gap = o.End
		}
	}
	return start, gap, s.Domain[len(s.Domain)-1].End
}

// Overlaps reports whether two shapes share a word.
func (s Shape) Overlaps(other Shape) bool {
	return overlap(s.Domain, other.Domain) || overlap(s.Domain, other.Floats) ||
		overlap(s.Floats, other.Domain) || overlap(s.Floats, other.Floats)
}

func overlap(xs, ys []Object) bool {
	for _, x := range xs {
		for _, y := range ys {
			if x.Start < y.End && y.Start < x.End {
				return true
			}
		}
	}
	return false
}

// Clone copies a shape out of a Builder's buffers.
func (s Shape) Clone() Shape { return Shape{slices.Clone(s.Domain), slices.Clone(s.Floats)} }

// A Landing brings floating objects of some fields into the domain.
type Landing struct {
	From []Field
	Into Field
}

// A Placement says how a rule builds its mother's domain.
type Placement struct {
	Head, Sister Field
	Landings     []Landing
}

// A Builder combines shapes. Its results are valid until its next use.
type Builder struct {
	Fields Fields
	// Pack joins neighbours of one field. No later constraint can tell the
	// difference, so that all bracketings of a field share one chart entry.
	Pack bool
	// Penalty is what the latest combination costs in preferences.
	Penalty int

	domain, spare, floats []Object
}

// Combine builds the mother's shape from disjoint daughters. A rule without a
// sister has the empty shape for it.
func (b *Builder) Combine(p *Placement, head, sister Shape) (Shape, bool) {
	b.Penalty = 0
	start, gap, end := head.Bounds()
	b.domain = append(b.domain[:0], head.Domain...)
	if p.Head != Union {
		if gap != end {
			return Shape{}, false
		}
		b.domain = append(b.domain[:0], Object{p.Head, start, end})
	}
	b.floats = append(append(b.floats[:0], head.Floats...), sister.Floats...)
	if !b.join(p.Sister, sister, start, end) {
		return Shape{}, false
	}
	if len(b.floats) > 1 {
		slices.SortFunc(b.floats, func(x, y Object) int { return int(x.Start - y.Start) })
	}
	for _, landing := range p.Landings {
		if !b.land(landing) {
			return Shape{}, false
		}
	}
	return Shape{b.domain, b.floats}, true
}

func (b *Builder) join(field Field, sister Shape, headStart, headEnd int16) bool {
	if field == Union {
		return b.shuffle(sister.Domain)
	}
	start, gap, end := sister.Bounds()
	if gap != end {
		return false
	}
	object := Object{field, start, end}
	side := b.Fields[field].Floats
	if side == Fixed {
		return b.shuffle([]Object{object})
	}
	b.floats = append(b.floats, object)
	return side == Left && end < headStart || side == Right && start > headEnd
}

func (b *Builder) land(landing Landing) bool {
	floating := b.floats[:0]
	for _, o := range b.floats {
		if !slices.Contains(landing.From, o.Field) {
			floating = append(floating, o)
		} else if !b.shuffle([]Object{{landing.Into, o.Start, o.End}}) {
			return false
		}
	}
	b.floats = floating
	return true
}

func (b *Builder) shuffle(ys []Object) bool {
	xs, merged := b.domain, b.spare[:0]
	for len(xs)+len(ys) > 0 {
		if len(xs) == 0 || len(ys) > 0 && ys[0].Start < xs[0].Start {
			xs, ys = ys, xs
		}
		next, info := xs[0], &b.Fields[xs[0].Field]
		for _, later := range ys {
			if info.Forbidden[later.Field] != nil {
				return false
			}
			b.Penalty += info.Penalty[later.Field]
		}
		if last := len(merged) - 1; b.Pack && last >= 0 && merged[last].Field == next.Field && merged[last].End == next.Start {
			merged[last].End = next.End
		} else {
			merged = append(merged, next)
		}
		xs = xs[1:]
	}
	b.domain, b.spare = merged, b.domain
	return true
}
