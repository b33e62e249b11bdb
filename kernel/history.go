package kernel

import (
	"regexp"
	"slices"
	"strings"
)

// thisSession numbers the only session that has a history: none is kept on disk.
const thisSession = 1

type entry struct {
	line          int
	input, output string
}

// history holds the cells that were run, numbered from 1.
type history struct{ entries []entry }

// A historyQuery is the content of a history_request.
type historyQuery struct {
	Access  string `json:"hist_access_type"`
	Output  bool   `json:"output"`
	Session int    `json:"session"`
	Start   int    `json:"start"`
	Stop    int    `json:"stop"`
	Last    *int   `json:"n"`
	Pattern string `json:"pattern"`
	Unique  bool   `json:"unique"`
}

func (h *history) count() int { return len(h.entries) }

func (h *history) add(input, output string) {
	h.entries = append(h.entries, entry{h.count() + 1, input, output})
}

func (h *history) reply(q historyQuery) object {
	rows := [][]any{}
	for _, e := range h.find(q) {
		var cell any = e.input
		if q.Output {
			cell = []string{e.input, e.output}
		}
		rows = append(rows, []any{thisSession, e.line, cell})
	}
	return object{"status": "ok", "history": rows}
}

func (h *history) find(q historyQuery) []entry {
	wanted := q.filter()
	var found []entry
	seen := map[string]bool{}
	for _, e := range slices.Backward(h.entries) {
		if q.Access != "range" && q.Last != nil && len(found) >= *q.Last {
			break
		}
		if wanted(e) && !(q.Unique && seen[e.input]) {
			seen[e.input] = true
			found = append(found, e)
		}
	}
	slices.Reverse(found)
	return found
}

func (q historyQuery) filter() func(entry) bool {
	switch {
	case q.Access == "range":
		current := q.Session == 0 || q.Session == thisSession
		return func(e entry) bool { return current && q.Start <= e.line && (q.Stop == 0 || e.line < q.Stop) }
	case q.Access == "search" && q.Pattern != "":
		glob := strings.NewReplacer(`\*`, ".*", `\?`, ".").Replace(regexp.QuoteMeta(q.Pattern))
		pattern, err := regexp.Compile("(?s)^" + glob + "$")
		return func(e entry) bool { return err == nil && pattern.MatchString(e.input) }
	}
	return func(entry) bool { return true }
}
