import { connect } from 'dva';

function Page({ help }) {
  return (
    <>
      <input aria-label="Search" placeholder="Search orders" />
      {help ? (
        <fieldset>Search by name or order number.</fieldset>
      ) : (
        <small>Press ? for help</small>
      )}
    </>
  );
}

export default connect(({ help }) => ({ help }))(Page);
