-- The processes that run jobs. Each renews its row while it lives.
CREATE TABLE workers (
  id TEXT PRIMARY KEY,
  backend TEXT NOT NULL,
  device TEXT NOT NULL,
  listed_until BIGINT NOT NULL
);
