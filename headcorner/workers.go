package headcorner

import (
	"context"
	"sync"

	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/internal/hpsg/chart"
	"github.com/vorfeld/vorfeld/internal/hpsg/signs"
)

// keptBytes bounds what a worker remembers from one sentence to the next.
const keptBytes = 96 << 20

// A worker is a solver with what it has found out, for one parse at a time.
type worker struct {
	cache *signs.Cache
	chart *chart.Chart
}

// workers is no sync.Pool, which would drop warm caches at each garbage collection.
type workers struct {
	sync.Mutex
	stack []*worker
}

func (p *Parser) borrow() (*worker, error) {
	p.idle.Lock()
	if last := len(p.idle.stack) - 1; last >= 0 {
		w := p.idle.stack[last]
		p.idle.stack = p.idle.stack[:last]
		p.idle.Unlock()
		return w, nil
	}
	p.idle.Unlock()
	solver, err := p.program.NewSolver(engine.Options{Engine: p.options.Engine, Count: p.options.Stats})
	if err != nil {
		return nil, err
	}
	cache := signs.NewCache(p.grammar, p.program, solver)
	return &worker{cache, chart.New(cache)}, nil
}

func (p *Parser) giveBack(w *worker) {
	w.chart.Release()
	if p.inClauses || w.cache.Bytes() > keptBytes {
		w.cache.Solver.Reset()
		w.cache.Clear()
		w.chart = chart.New(w.cache)
	}
	p.idle.Lock()
	defer p.idle.Unlock()
	p.idle.stack = append(p.idle.stack, w)
}

func (p *Parser) apply(ctx context.Context, predicate string, inputs []engine.Record, outputs int) ([][]engine.Record, error) {
	w, err := p.borrow()
	if err != nil {
		return nil, err
	}
	defer p.giveBack(w)
	return w.cache.Solver.Apply(ctx, predicate, inputs, outputs)
}
