// The model goes here.
