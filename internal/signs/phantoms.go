package signs

import "github.com/vorfeld/vorfeld/engine"

// Wanted lists the signs, one of which a sister must fit.
func (g *Goal) Wanted() []engine.Record { return g.wanted }

// Phantom gives a sign that stands in for a missing sister. It heads no rule,
// since too little is known of it.
func (c *Cache) Phantom(record engine.Record) *Sign {
	sign := c.Intern("phantom " + record)
	sign.Record, sign.usesKnown = record, true
	return sign
}
