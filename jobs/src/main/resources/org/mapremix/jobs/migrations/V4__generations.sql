-- The sets of queues on the broker. The highest is in use; the others wait to be deleted.
CREATE TABLE generations (
  generation INTEGER PRIMARY KEY,
  created_at BIGINT NOT NULL
);

INSERT INTO generations (generation, created_at) VALUES (0, 0);

-- The set that the job was last published to.
ALTER TABLE jobs ADD COLUMN generation INTEGER NOT NULL DEFAULT 0;
