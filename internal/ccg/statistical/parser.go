package statistical

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/internal/ccg/statistical/packed"
	"github.com/vorfeld/vorfeld/internal/ccg/statistical/surface"
	"github.com/vorfeld/vorfeld/internal/ccg/statistical/tagger"
)

// levels are the values of β that the parser tries in turn: Clark and Curran's, and one more.
var levels = [...]float32{0.075, 0.03, 0.01, 0.005, 0.001, 0.0001}

// A chart of so few categories costs less than tagging them. The parser then
// skips up to two tight levels, and the ranking model has more to choose from.
const fewCategories, skippableLevels = 32, 2

// maxEdges keeps a chart with its forest under about 100 MB.
const maxEdges = 2_000_000

// Options say how to search.
type Options struct {
	// Repair adds categories to the chart one at a time, where the baseline
	// builds it afresh at each level. AStar does neither.
	Repair, AStar bool
	// Punctuation and Chunks turn these constraints on.
	Punctuation, Chunks bool
	// Spans are the user's own constraints.
	Spans            []packed.Span
	Recognize, Stats bool
}

// A Parser is a model with a way to search. It implements derivation.Parser.
type Parser struct {
	model    *Model
	options  Options
	maxEdges int
	charts   sync.Pool
}

// Parser makes a parser that shares the model.
func (m *Model) Parser(options Options) *Parser {
	return &Parser{model: m, options: options, maxEdges: maxEdges, charts: sync.Pool{New: func() any { return new(packed.Chart) }}}
}

// Model is the model that the parser uses.
func (p *Parser) Model() *Model { return p.model }

// Parse splits a sentence into tokens and analyses them.
func (p *Parser) Parse(ctx context.Context, sentence string) (*derivation.Result, error) {
	return p.ParseTokens(ctx, surface.Tokenize(sentence))
}

// ParseTokens analyses the tokens as they are.
func (p *Parser) ParseTokens(ctx context.Context, tokens []string) (*derivation.Result, error) {
	result := &derivation.Result{Tokens: tokens, Status: derivation.Rejected}
	if p.options.Stats {
		result.Stats = &derivation.Stats{}
	}
	switch err := p.analyse(ctx, result); {
	case errors.Is(err, context.DeadlineExceeded):
		result.Status, result.Reason = derivation.Limit, "the time ran out"
	case errors.Is(err, packed.ErrFull):
		result.Status, result.Reason = derivation.Limit, fmt.Sprintf("the chart grew beyond %d edges", p.maxEdges)
	case err != nil:
		return nil, err
	}
	return result, nil
}

func (p *Parser) analyse(ctx context.Context, result *derivation.Result) error {
	tokens := result.Tokens
	switch {
	case ctx.Err() != nil, len(tokens) == 0:
		return ctx.Err()
	case len(tokens) > packed.MaxWords:
		result.Status, result.Reason = derivation.Limit, fmt.Sprintf("the sentence has more than %d tokens", packed.MaxWords)
		return nil
	}
	for _, span := range p.options.Spans {
		if span.End > len(tokens) {
			return fmt.Errorf("the span %d:%d ends after the sentence, which has %d tokens", span.Start+1, span.End, len(tokens))
		}
	}
	chart := p.charts.Get().(*packed.Chart)
	defer p.charts.Put(chart)
	chart.Limit, chart.Meetings = p.maxEdges, 0
	s := search{Parser: p, chart: chart, sentence: p.model.tag(tokens, levels[len(levels)-1])}
	err := s.run(ctx)
	if result.Stats != nil {
		result.Stats.Calls, result.Stats.Entries = chart.Meetings, int64(chart.Items())
	}
	if err != nil || !chart.Spanned() {
		return err
	}
	if result.Status = derivation.Parsed; !p.options.Recognize {
		result.Forest = &forest{model: p.model, sentence: s.sentence, packed: chart.Forest()}
	}
	return nil
}

// A search fills the chart for one sentence.
type search struct {
	*Parser
	chart    *packed.Chart
	sentence *tagger.Sentence
	// leaves has the words' categories, those of level i before ends[i].
	leaves []packed.Leaf
	ends   []int
}

// run drops constraints until the chart is spanned: first its own, then the user's.
func (s *search) run(ctx context.Context) error {
	s.leaves, s.ends = leavesByLevel(s.sentence, levels[:])
	for skipped := 0; skipped < skippableLevels && s.ends[1] <= fewCategories; skipped++ {
		s.ends = s.ends[1:]
	}
	s.ends = slices.Compact(s.ends)
	spans := s.constraints()
	for _, kept := range slices.Compact([]int{len(spans), len(s.options.Spans), 0}) {
		// Fewer constraints would only fill a full chart sooner.
		if err := s.fill(ctx, spans[:kept]); err != nil || s.chart.Spanned() {
			return err
		}
	}
	return nil
}

// constraints lists the user's spans, and then those that cross no earlier one.
func (s *search) constraints() []packed.Span {
	var found []packed.Span
	if s.options.Punctuation {
		found = surface.Spans(s.sentence.Words)
	}
	if s.options.Chunks {
		found = append(found, s.model.tagger.NounPhrases(s.sentence)...)
	}
	spans := slices.Clone(s.options.Spans)
	for _, span := range found {
		if !slices.ContainsFunc(spans, span.Crosses) {
			spans = append(spans, span)
		}
	}
	return spans
}

func (s *search) fill(ctx context.Context, spans []packed.Span) error {
	switch {
	case s.options.AStar:
		s.reset(spans)
		best, _, err := s.chart.Search(ctx, s.leaves, s.model.grammar.Costs)
		if err != nil {
			return err
		}
		s.reset(spans)
		return s.chart.Add(ctx, best...)
	case s.options.Repair:
		return s.repair(ctx, spans)
	}
	return s.rebuild(ctx, spans)
}

func (s *search) reset(spans []packed.Span) {
	s.chart.Reset(s.model.grammar.Table, len(s.sentence.Words), spans)
}

func (s *search) rebuild(ctx context.Context, spans []packed.Span) error {
	for _, end := range s.ends {
		s.reset(spans)
		if err := s.chart.Add(ctx, s.leaves[:end]...); err != nil || s.chart.Spanned() {
			return err
		}
	}
	return nil
}

func (s *search) repair(ctx context.Context, spans []packed.Span) error {
	s.reset(spans)
	err := s.chart.Add(ctx, s.leaves[:s.ends[0]]...)
	for next := s.ends[0]; err == nil && !s.chart.Spanned() && next < len(s.leaves); next++ {
		err = s.chart.Add(ctx, s.leaves[next])
	}
	return err
}

// leavesByLevel puts the categories in the order in which a falling β admits
// them, and says where each level ends.
func leavesByLevel(s *tagger.Sentence, levels []float32) (leaves []packed.Leaf, ends []int) {
	type offer struct {
		leaf packed.Leaf
		beta float32
	}
	offers := make([]offer, 0, 8*len(s.Words))
	for position, candidates := range s.Candidates {
		for _, c := range candidates {
			offers = append(offers, offer{packed.Leaf{Position: position, State: c.Label, Score: float32(math.Log(float64(c.Probability)))}, c.Beta})
		}
	}
	slices.SortFunc(offers, func(a, b offer) int { return cmp.Compare(b.beta, a.beta) })
	leaves = make([]packed.Leaf, 0, len(offers))
	for _, beta := range levels {
		for len(leaves) < len(offers) && offers[len(leaves)].beta >= beta {
			leaves = append(leaves, offers[len(leaves)].leaf)
		}
		ends = append(ends, len(leaves))
	}
	return leaves, ends
}
