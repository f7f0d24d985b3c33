// The service goes here.
