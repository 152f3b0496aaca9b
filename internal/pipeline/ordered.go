// Package pipeline works on a stream in parallel, and writes the results in
// the order of the stream, in constant memory.
//
// There is no goroutine that deals out work and none that collects it: waking
// one costs as much as parsing a short sentence. Each worker fetches an item
// under one lock, and files its result under another. Whoever files the oldest
// open result also emits it, and all that were waiting behind it.
package pipeline

import (
	"context"
	"errors"
	"io"
	"sync"
)

// lead is how many items each worker may be ahead of the oldest unfinished one.
const lead = 512

// Ordered calls work on each item that next gives before io.EOF, on several
// goroutines, and emits the results in order. Calls of next never overlap, nor
// do calls of emit. An error of next or work is returned after everything
// before it has been emitted.
//
// A cancelled context ends the run even while next is blocked. Nothing is
// emitted after Ordered returns.
func Ordered[In, Out any](ctx context.Context, workers int,
	next func() (In, error), work func(context.Context, In) (Out, error), emit func(Out) error,
) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	r := &run[In, Out]{
		next: next, work: work, emit: emit, end: cancel,
		room:  make(chan struct{}, workers*lead),
		slots: make([]slot[Out], workers*lead),
	}
	for range workers {
		go r.serve(ctx)
	}
	<-ctx.Done()
	r.output.Lock() // waits for an emit that is under way
	defer r.output.Unlock()
	if r.complete {
		return nil
	}
	return context.Cause(ctx)
}

type run[In, Out any] struct {
	next func() (In, error)
	work func(context.Context, In) (Out, error)
	emit func(Out) error
	end  context.CancelCauseFunc
	room chan struct{} // holds a token for each item fetched and not yet emitted

	input   sync.Mutex
	fetched int
	drained bool

	output   sync.Mutex
	slots    []slot[Out] // a ring
	emitted  int
	complete bool
}

type slot[Out any] struct {
	filled bool
	result Out
	err    error
}

var errDrained = errors.New("the input has ended")

func (r *run[In, Out]) serve(ctx context.Context) {
	for r.reserve(ctx) {
		r.input.Lock()
		if r.drained {
			r.input.Unlock()
			return
		}
		item, err := r.next()
		index := r.fetched
		r.fetched++
		r.drained = err != nil
		r.input.Unlock()

		s := slot[Out]{filled: true, err: err}
		switch {
		case err == nil:
			s.result, s.err = r.work(ctx, item)
		case errors.Is(err, io.EOF):
			s.err = errDrained
		}
		r.file(ctx, index, s)
	}
}

// reserve waits until the ring has room for one more result.
func (r *run[In, Out]) reserve(ctx context.Context) bool {
	select {
	case r.room <- struct{}{}:
	default:
		select {
		case r.room <- struct{}{}:
		case <-ctx.Done():
		}
	}
	return ctx.Err() == nil
}

func (r *run[In, Out]) file(ctx context.Context, index int, s slot[Out]) {
	r.output.Lock()
	defer r.output.Unlock()
	r.slots[index%len(r.slots)] = s
	for ctx.Err() == nil {
		oldest := &r.slots[r.emitted%len(r.slots)]
		if !oldest.filled {
			return
		}
		err := oldest.err
		if err == nil {
			err = r.emit(oldest.result)
		}
		if err != nil {
			r.complete = errors.Is(err, errDrained)
			r.end(err)
			return
		}
		*oldest = slot[Out]{}
		r.emitted++
		<-r.room
	}
}
