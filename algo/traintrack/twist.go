package traintrack

type twistWatch struct{}

func (r *run) skipTwist() {}
