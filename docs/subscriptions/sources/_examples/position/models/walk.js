export default {
  namespace: 'walk',
  state: { place: null, problem: null },
  reducers: {
    moved: (state, { place }) => ({ place, problem: null }),
    lost: (state, { problem }) => ({ ...state, problem }),
  },
  subscriptions: {
    position({ dispatch }) {
      const { geolocation } = navigator;
      const id = geolocation.watchPosition(
        ({ coords: { latitude, longitude } }) =>
          dispatch({
            type: 'moved',
            place: { latitude, longitude },
          }),
        (error) =>
          dispatch({ type: 'lost', problem: error.message }),
      );
      return () => geolocation.clearWatch(id);
    },
  },
};
