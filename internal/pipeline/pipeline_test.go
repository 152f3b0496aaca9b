package pipeline

import (
	"context"
	"errors"
	"io"
	"slices"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

func countTo(n int) func() (int, error) {
	i := -1
	return func() (int, error) {
		if i++; i == n {
			return 0, io.EOF
		}
		return i, nil
	}
}

func identity(_ context.Context, i int) (int, error) { return i, nil }

func TestResultsKeepTheirOrder(t *testing.T) {
	for _, workers := range []int{1, 2, 7} {
		synctest.Test(t, func(t *testing.T) {
			want := 0
			err := Ordered(t.Context(), workers, countTo(5000), func(_ context.Context, i int) (int, error) {
				time.Sleep(time.Duration(i*7919%101) * time.Millisecond)
				return i, nil
			}, func(got int) error {
				if got != want {
					t.Errorf("%d workers: got %d, want %d", workers, got, want)
				}
				want++
				return nil
			})
			if err != nil || want != 5000 {
				t.Errorf("%d workers: %d results, %v", workers, want, err)
			}
		})
	}
}

func TestWorkersRunOnlySoFarAheadOfASlowItem(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var started atomic.Int64
		err := Ordered(t.Context(), 2, countTo(10*lead), func(_ context.Context, i int) (int, error) {
			if started.Add(1); i == 0 {
				time.Sleep(time.Minute)
				if got := started.Load(); got != 2*lead {
					t.Errorf("%d items are open, want %d", got, 2*lead)
				}
			}
			return i, nil
		}, func(int) error { return nil })
		if err != nil {
			t.Error(err)
		}
	})
}

func TestAnErrorComesAfterAllEarlierResults(t *testing.T) {
	broken, emitted := errors.New("broken"), 0
	err := Ordered(t.Context(), 4, countTo(1000), func(_ context.Context, i int) (int, error) {
		if i >= 300 {
			return 0, broken
		}
		return i, nil
	}, func(int) error { emitted++; return nil })
	if !errors.Is(err, broken) || emitted != 300 {
		t.Errorf("got %v after %d results", err, emitted)
	}
	if err := Ordered(t.Context(), 4, countTo(-1), identity, func(int) error { return broken }); !errors.Is(err, broken) {
		t.Errorf("a failed emit gave %v", err)
	}
}

func TestCancellingEndsABlockedRead(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	next := func() (int, error) {
		cancel()
		<-t.Context().Done()
		return 0, nil
	}
	if err := Ordered(ctx, 2, next, identity, func(int) error { return nil }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

type writes chan string

func (w writes) Write(p []byte) (int, error) {
	w <- string(p)
	return len(p), nil
}

func TestWriterGathersRecordsAndFlushesByItself(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		output := make(writes, 10)
		w := NewWriter(output)
		var got []string
		for _, burst := range [][]string{{"a\n", "b\n"}, {"c\n"}} {
			for _, record := range burst {
				if _, err := io.WriteString(w, record); err != nil {
					t.Fatal(err)
				}
			}
			got = append(got, <-output)
		}
		if want := []string{"a\nb\n", "c\n"}; !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}
