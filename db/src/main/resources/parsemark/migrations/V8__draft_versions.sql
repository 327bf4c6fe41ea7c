-- Where a task was changed in two places, its further versions: a JSON object of lists by task id.
alter table draft add column other_versions varchar;

-- The last that was heard from each page on which a student typed: how many edits it had made, and
-- a JSON object of the hashes of its texts. It outlasts the draft, which handing in deletes.
create table draft_page (
  student_id bigint not null references student (id) on delete cascade,
  exercise_id bigint not null references exercise (id) on delete cascade,
  page varchar not null,
  edits integer not null,
  hashes varchar not null,
  heard_at timestamp with time zone not null,
  primary key (student_id, exercise_id, page)
);
