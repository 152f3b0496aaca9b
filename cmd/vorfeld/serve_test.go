package main

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
)

func TestServeAnswersOnLoopbackUntilStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	printed, stdout := io.Pipe()
	status := make(chan int, 1)
	go func() {
		status <- run(ctx, []string{"serve", "-g", "copy", "--port", "0"}, strings.NewReader(""), stdout, io.Discard)
		_ = stdout.Close()
	}()
	address, _ := bufio.NewReader(printed).ReadString('\n')
	if !strings.HasPrefix(address, "http://127.0.0.1:") {
		t.Fatalf("got the address %q", address)
	}
	response, err := http.Post(strings.TrimSpace(address)+"api/parse", "application/json",
		strings.NewReader(`{"grammar": "copy", "sentence": "a b a b"}`))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	if body, err := io.ReadAll(response.Body); err != nil || !strings.Contains(string(body), `"status":"parsed"`) {
		t.Errorf("got %s, %v", body, err)
	}
	stop()
	if got := <-status; got != 0 {
		t.Errorf("got the status %d after Ctrl-C", got)
	}
}

func TestServeRefusesWrongCalls(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = taken.Close() }()
	_, port, _ := net.SplitHostPort(taken.Addr().String())
	vorfeld(t, "", "serve", "--port", port).want(t, 2, "choose another --port")
	vorfeld(t, "", "serve", "-g", "germna").want(t, 2, "no grammar", "german")
	vorfeld(t, "", "serve", "--timeout", "0").want(t, 2, "--timeout")
}
