-- A variant under a later revision for which new inputs were drawn. Another release might draw others.
create table carried_variant (
  variant_id bigint not null references variant (id) on delete cascade,
  revision integer not null,
  student_id bigint not null references student (id) on delete cascade,
  document varchar not null,
  primary key (variant_id, revision)
);
