-- A token or a link works only while its maker has the right to make it. The maker is known and has
-- no account where the operator made it, with the administrator's token or on the command line.
alter table course_token add column maker_id bigint references account (id) on delete cascade;
alter table course_token add column maker_known boolean default false not null;
alter table one_time_link add column maker_id bigint references account (id) on delete cascade;
alter table one_time_link add column maker_known boolean default false not null;

create index token_by_maker on course_token (maker_id);
create index link_by_maker on one_time_link (maker_id);
