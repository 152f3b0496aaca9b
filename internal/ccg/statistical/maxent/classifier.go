// Package maxent holds maximum-entropy classifiers over hashed features
// (Berger, Della Pietra and Della Pietra 1996), and fits log-linear models.
//
// A feature has weights for outputs. The first outputs are the labels; the
// rest are parts that labels share, such as "takes a PP first". A label scores
// its own output plus those of its parts, so a rare label learns from common
// ones that resemble it.
package maxent

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas/gonum"
)

// A Classifier gives each label's probability. Call Prepare after filling its
// fields; from then on it is safe for concurrent use.
type Classifier struct {
	Labels []string
	// Parts lists each label's shared outputs.
	Parts [][]uint16
	// Width is the number of outputs.
	Width    int
	Features []Feature
	// Lengths says how many weights each feature has. A feature with Width
	// weights has them in order; for any other, Outputs names them.
	Lengths []uint16
	Outputs []uint16
	Weights []float32

	index Index
	rows  []row
}

type row struct{ weights, outputs, length int32 }

// Prepare checks that the fields agree, and indexes them.
func (c *Classifier) Prepare() error {
	outside := func(output uint16) bool { return int(output) >= c.Width }
	weights, outputs := 0, 0
	c.rows = make([]row, len(c.Lengths))
	for i, length := range c.Lengths {
		c.rows[i] = row{int32(weights), int32(outputs), int32(length)}
		weights += int(length)
		if int(length) != c.Width {
			outputs += int(length)
		}
	}
	if len(c.Labels) == 0 || c.Width < len(c.Labels) || c.Width > math.MaxUint16 ||
		len(c.Parts) != len(c.Labels) || len(c.Lengths) != len(c.Features) ||
		weights != len(c.Weights) || outputs != len(c.Outputs) ||
		slices.ContainsFunc(c.Outputs, outside) || slices.ContainsFunc(slices.Concat(c.Parts...), outside) {
		return errors.New("the tables of a classifier disagree")
	}
	c.index = NewIndex(c.Features)
	return nil
}

// Probabilities gives one probability for each label. It reuses buffer.
func (c *Classifier) Probabilities(features []Feature, buffer []float32) []float32 {
	scores := slices.Grow(buffer[:0], c.Width)[:c.Width]
	clear(scores)
	// Looking all features up first lets their cache misses overlap.
	rows := make([]row, 0, 96)
	for _, f := range features {
		if i := c.index.Find(f); i >= 0 {
			rows = append(rows, c.rows[i])
		}
	}
	for _, r := range rows {
		c.addRow(scores, r)
	}
	c.addParts(scores)
	softmax(scores[:len(c.Labels)])
	return scores[:len(c.Labels)]
}

func (c *Classifier) addRow(scores []float32, r row) {
	weights := c.Weights[r.weights : r.weights+r.length]
	if len(weights) == c.Width {
		addTo(scores, weights)
		return
	}
	for k, output := range c.Outputs[r.outputs:][:len(weights)] {
		scores[output] += weights[k]
	}
}

func addTo(sum, values []float32) {
	gonum.Implementation{}.Saxpy(len(values), 1, values, 1, sum, 1)
}

// negligible is the distance from the best score at which a label's
// probability, about 1e-7 of the best, counts as zero.
const negligible = 16

func (c *Classifier) addParts(scores []float32) {
	for label, parts := range c.Parts {
		score := scores[label]
		for _, part := range parts {
			score += scores[part]
		}
		scores[label] = score
	}
}

// softmax turns scores into probabilities, and returns the log of the sum that
// it divided by.
func softmax(scores []float32) float64 {
	best := scores[0]
	for _, score := range scores {
		if score > best {
			best = score
		}
	}
	var sum float32
	for label, score := range scores {
		scores[label] = 0
		if score > best-negligible {
			scores[label] = float32(math.Exp(float64(score - best)))
			sum += scores[label]
		}
	}
	gonum.Implementation{}.Sscal(len(scores), 1/sum, scores, 1)
	return float64(best) + math.Log(float64(sum))
}
