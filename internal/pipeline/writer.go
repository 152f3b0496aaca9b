package pipeline

import (
	"io"
	"sync"
	"time"
)

const (
	flushSize  = 64 << 10
	flushDelay = 2 * time.Millisecond
)

// A Writer gathers small records into large writes. It never splits a record,
// and never holds one back for more than a moment, so that answers appear
// while the input pauses or a slow sentence is parsed.
type Writer struct {
	mutex   sync.Mutex
	output  io.Writer
	pending []byte
	timer   *time.Timer
	err     error
}

// NewWriter returns a Writer that must be flushed at the end.
func NewWriter(output io.Writer) *Writer {
	w := &Writer{output: output}
	// The next Write or Flush reports the error.
	w.timer = time.AfterFunc(time.Hour, func() { _ = w.Flush() })
	w.timer.Stop()
	return w
}

// Write takes one whole record. After a failure, every call fails.
func (w *Writer) Write(record []byte) (int, error) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if len(w.pending) == 0 {
		w.timer.Reset(flushDelay)
	}
	w.pending = append(w.pending, record...)
	if len(w.pending) >= flushSize {
		w.flush()
	}
	if w.err != nil {
		return 0, w.err
	}
	return len(record), nil
}

// Flush writes what is pending, and returns the first error so far.
func (w *Writer) Flush() error {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.flush()
	return w.err
}

func (w *Writer) flush() {
	if w.err == nil && len(w.pending) > 0 {
		_, w.err = w.output.Write(w.pending)
	}
	w.pending = w.pending[:0]
}
