// Keep the token here, and export getToken and setToken.
