package command

import "strings"

// Suggest gives "; did you mean …?" with the candidate nearest to a mistyped name, or "" if none is near.
func Suggest(name string, candidates []string) string {
	typed := []rune(strings.ToLower(name))
	best, least := "", min(len(typed), 9)/3+1
	for _, candidate := range candidates {
		other := []rune(strings.ToLower(candidate))
		if len(typed) > len(other)+least {
			continue
		}
		if d := distance(typed, other); d < least {
			best, least = candidate, d
		}
	}
	if best == "" {
		return ""
	}
	return "; did you mean " + best + "?"
}

// distance counts the letters that must be added, dropped, changed or swapped with the next.
func distance(a, b []rune) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				d[i][j] = 1 + min(d[i-2][j-2], d[i-1][j], d[i][j-1])
			default:
				d[i][j] = 1 + min(d[i-1][j-1], d[i-1][j], d[i][j-1])
			}
		}
	}
	return d[len(a)][len(b)]
}
