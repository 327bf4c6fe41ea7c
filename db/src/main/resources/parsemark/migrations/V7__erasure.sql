-- A student without a course has been erased, and their rows are being deleted in steps.
alter table student alter column course_id drop not null;

-- The same for a course. Its slug has been replaced, so that the name is free again.
alter table course add column deleted boolean default false not null;

-- Every account that has signed in as a student, also if it has since left the course.
create table student_account (
  student_id bigint not null references student (id) on delete cascade,
  account_id bigint not null references account (id) on delete cascade,
  primary key (student_id, account_id)
);

-- Accounts that have already left are known by their user in the LMS, or by the id that a student
-- gets on joining by the course's link.
insert into student_account (student_id, account_id)
select student_id, account_id from member where student_id is not null
union
select s.student_id, u.account_id from lti_seat s
  join lti_context c on c.course_id = s.course_id
  join lti_user u on u.platform_id = c.platform_id and u.subject = s.subject
union
select s.id, a.id from student s join account a on a.username = substring(s.external_id from 9)
  where s.external_id like 'account:%'
  and not exists (select 1 from member m where m.student_id = s.id);
